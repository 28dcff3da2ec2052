#ifndef PANELS_VIEW
#define PANELS_VIEW

/* How far the picture is turned, clockwise. */
typedef enum panels_rotation {
    PANELS_ROTATION_0,
    PANELS_ROTATION_90,
    PANELS_ROTATION_180,
    PANELS_ROTATION_270
} panels_rotation;

/* How to address the glass in one rotation: MADCTL, and the window as CASET and RASET then take it. */
typedef struct panels_view {
    uint8_t madctl;
    uint16_t x, y, width, height;
} panels_view;

/* The parameters of CASET or RASET. */
static inline void panels_span_(unsigned first, unsigned length, uint8_t parameters[4])
{
    const unsigned last = first + length - 1u;
    parameters[0] = (uint8_t)(first >> 8);
    parameters[1] = (uint8_t)first;
    parameters[2] = (uint8_t)(last >> 8);
    parameters[3] = (uint8_t)last;
}

#endif
