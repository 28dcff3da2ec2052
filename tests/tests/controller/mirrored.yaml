# An invented module whose glass is mirrored, BGR and off the centre both ways. Its list turns the picture.
format: 1
vendor: Example
model: Mirrored
display: { resolution: { width: 30, height: 50 } }
interface: { kind: spi, dc: pin, formats: [{ bits: 6, order: bgr }] }
controller:
  ram: { width: 240, height: 320 }
  offset: { x: 7, y: 21 }
  mirror: x
  waits: { reset_pulse: 50 us, after_reset: 8 ms, reset_to_sleep_out: 130 ms, after_sleep: 125 ms, between_sleeps: 200 ms }
commands:
  init: [[MADCTL, 0x28], SLPOUT, DISPON]
  exit: [DISPOFF, SLPIN]
