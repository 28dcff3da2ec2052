format: 1
vendor: Example
model: EX114
display:
  resolution: { width: 135, height: 240 }
  active_area: { width: 14.86, height: 24.91, unit: mm }
interface:
  kind: spi
  dc: pin
  clock: { max: 15, unit: MHz }
  formats: [{ bits: 565, order: rgb }]
controller:
  model: EX7789
  ram: { width: 240, height: 320 }
  offset: { x: 52, y: 40 }
  inverted: true
  waits:
    reset_pulse: 10 us
    after_reset: 5 ms
    reset_to_sleep_out: 120 ms
    after_sleep: 5 ms
    between_sleeps: 120 ms
commands:
  init:
    - [0xB2, 0x0C, 0x0C, 0x00, 0x33, 0x33]
    - { gate: { high: 3, low: 5 } }
    - SLPOUT
    - DISPON
  exit: [DISPOFF, wait 20 ms, SLPIN]
registers:
  bus: { kind: commands }
  map:
    gate: { address: 0xB7, access: write, fields: { high: { bits: 6-4 }, low: { bits: 2-0 } } }
    brightness: { address: 0x51, access: write, fields: { level: { bytes: 0 } } }
