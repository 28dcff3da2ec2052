# An invented module of 24 bits a pixel, whose rows run backwards.
format: 1
vendor: Example
model: Flipped
display: { resolution: { width: 30, height: 50 } }
interface: { kind: spi, dc: pin, formats: [{ bits: 8 }] }
controller:
  ram: { width: 240, height: 320 }
  offset: { x: 7, y: 21 }
  mirror: y
  waits: { reset_pulse: 10 us, after_reset: 5 ms, reset_to_sleep_out: 120 ms, after_sleep: 5 ms, between_sleeps: 120 ms }
commands:
  init: [SWRESET, SLPOUT, DISPON]
  exit: [DISPOFF, SLPIN]
