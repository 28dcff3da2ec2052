#ifndef PANELS_COMMANDS
#define PANELS_COMMANDS

typedef struct panels_command {
    uint8_t code;
    bool is_generic; /* Over DSI it is a generic packet, and no DCS one. */
    const uint8_t *parameters;
    size_t count; /* of the parameters */
} panels_command;

/* The data type of its DSI packet. The payload is the code and then the parameters. */
static inline uint8_t panels_dsi_type(const panels_command *command)
{
    if (command->is_generic)
        return (uint8_t)(command->count == 0u ? 0x13 : command->count == 1u ? 0x23 : 0x29);
    return (uint8_t)(command->count == 0u ? 0x05 : command->count == 1u ? 0x15 : 0x39);
}

/* Commands that are sent without a pause between them. */
typedef struct panels_commands {
    /* Each is the count of its parameters, its code, and those. 0xFF before the count marks a generic one. */
    const uint8_t *records_;
    size_t size_;
} panels_commands;

/* Takes the first command out of `commands`. False if none is left. */
static inline bool panels_next_command(panels_commands *commands, panels_command *command)
{
    size_t head;
    if (commands->size_ == 0u)
        return false;
    command->is_generic = commands->records_[0] == 0xFFu;
    head = command->is_generic ? 3u : 2u;
    command->count = commands->records_[head - 2u];
    command->code = commands->records_[head - 1u];
    command->parameters = commands->records_ + head;
    commands->records_ += head + command->count;
    commands->size_ -= head + command->count;
    return true;
}

/* A controller's state. */
enum {
    PANELS_AWAKE_,
    PANELS_ASLEEP_,
    PANELS_UNSURE_, /* SLPIN or SLPOUT has failed. */
    PANELS_GONE_    /* `exit` is over, and power-down goes on or is repeated. It may have no power. */
};

/* What remains of the waits from the act `from` to the acts before `end`. */
static inline uint32_t panels_remaining_(panels_power_ *power, uint32_t *timers, uint32_t now_us, unsigned from,
                                         unsigned end)
{
    const panels_rule_ *rules = power->plan->rules;
    uint32_t wait = 0;
    unsigned index;
    (void)panels_count_(power, timers, now_us);
    for (index = 0; index < power->plan->rule_count; index++)
        if (rules[index].from == from && rules[index].to < end && !rules[index].is_deadline)
            wait = PANELS_MAX_(wait, timers[index]);
    return wait <= power->setback_us / 2u ? wait : power->setback_us / 2u + 1u;
}

/* Starts the waits from an act again, as if it had just been done. */
static inline void panels_restart_(panels_power_ *power, uint32_t *timers, uint32_t now_us, unsigned act)
{
    const panels_rule_ *rules = power->plan->rules;
    unsigned index;
    (void)panels_count_(power, timers, now_us);
    for (index = 0; index < power->plan->rule_count; index++)
        if (rules[index].from == act && !rules[index].is_deadline)
            timers[index] = 0xC0000000u;
}

#endif
