#ifndef PANELS_SPI
#define PANELS_SPI

/* One transfer, with chip select low. It returns 0 once the bytes are on the wire. */
typedef int panels_spi_write(void *context, const uint8_t *bytes, size_t count);

/* Sends a command over SPI with a D/C pin. That stays high, so that pixels can follow. 0 if it has worked. */
static inline int panels_send_dc(const panels_command *command, panels_spi_write *spi_write,
                                 int (*set_dc)(void *context, panels_level level), void *context)
{
    if (set_dc(context, PANELS_LOW) != 0 || spi_write(context, &command->code, 1) != 0 ||
        set_dc(context, PANELS_HIGH) != 0)
        return -1;
    return command->count == 0u ? 0 : spi_write(context, command->parameters, command->count);
}

/*
 * Sends a command over nine-bit SPI, on a bus that sends bytes. Eight words make one transfer. The last
 * is filled up with at most seven bits, which the controller drops when chip select rises.
 */
static inline int panels_send_nine_bit(const panels_command *command, panels_spi_write *spi_write, void *context)
{
    uint8_t bytes[9];
    size_t index;
    for (index = 0; index <= command->count; index++) {
        const unsigned place = (unsigned)(index % 8u);
        const unsigned word = (index == 0u ? command->code : 0x100u | command->parameters[index - 1u]) << (7u - place);
        bytes[place] = (uint8_t)((place == 0u ? 0u : bytes[place]) | word >> 8);
        bytes[place + 1u] = (uint8_t)word;
        if ((place == 7u || index == command->count) && spi_write(context, bytes, place + 2u) != 0)
            return -1;
    }
    return 0;
}

/* What goes before the parameters on the first data line of QSPI, in the same transfer. */
static inline void panels_qspi_head(const panels_command *command, uint8_t head[4])
{
    head[0] = 0x02;
    head[1] = head[3] = 0;
    head[2] = command->code;
}

#endif
