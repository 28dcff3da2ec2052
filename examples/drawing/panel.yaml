# An invented module, with the RAM and the waits of an ST7789V.
format: 1
vendor: Example
model: TFT 114
display: { resolution: { width: 135, height: 240 } }
interface: { kind: spi, dc: pin, clock: { max: 15, unit: MHz }, formats: [{ bits: 565 }] }
controller:
  model: ST7789V
  ram: { width: 240, height: 320 }
  offset: { x: 52, y: 40 }
  inverted: true
  waits: { reset_pulse: 10 us, after_reset: 5 ms, reset_to_sleep_out: 120 ms, after_sleep: 5 ms, between_sleeps: 120 ms }
commands:
  init: [SLPOUT, NORON, DISPON]
  exit: [DISPOFF, SLPIN]
