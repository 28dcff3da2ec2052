# An invented DSI panel in video mode, with pages and a wait on one of them.
format: 1
vendor: Example
model: DSI 4
display: { resolution: { width: 480, height: 800 } }
interface: { kind: dsi, lanes: 2, lane_rate: { min: 80, max: 550, unit: Mbps }, formats: [{ bits: 8 }] }
supplies:
  vdd: { voltage: 2.8 V }
connectors:
  fpc:
    pins:
      1: { role: supply, rail: vdd }
      2: { name: RESX, role: input, running: high }
      3-4: { role: dsi, lane: clock }
      5-6: { role: dsi, lane: 0 }
      7-8: { role: dsi, lane: 1 }
modes:
  60hz:
    clock: 28 MHz
    horizontal: { front_porch: 40, sync: 10, back_porch: 30 }
    vertical: { front_porch: 15, sync: 4, back_porch: 14 }
backlight: { kind: led }
controller:
  pages: { select: [0xFF, 0x77, 0x01, 0x00, 0x00], standard: 0x00 }
  waits: { reset_pulse: 10 us, after_reset: 5 ms, reset_to_sleep_out: 120 ms, after_sleep: 100 ms, between_sleeps: 150 ms }
commands:
  init:
    - page 0x10
    - [0x11, 0x01, 0x02]
    - wait 10 ms
    - { generic: [0xCC, 0x18] }
    - { gamma: { level: 0x7F } }
    - page 0x00
    - SLPOUT
    - DISPON
  exit: [DISPOFF, SLPIN]
registers:
  bus: { kind: commands }
  map:
    gamma: { address: 0xB0, page: 0x10, access: read_write, fields: { level: { bits: 6-0 } } }
power_sequence:
  t1: { from: vdd.on, to: vdd.up, max: 2, unit: ms }
  t2: { from: vdd.up, to: link.on }
  t3: { from: link.on, to: RESX.on, min: 10, unit: ms }
  t4: { from: video.on, to: backlight.on, min: 50, unit: ms }
  t5: { from: backlight.off, to: video.off }
  t6: { from: commands.down, to: RESX.off }
  t7: { from: RESX.off, to: link.off }
  t8: { from: link.off, to: vdd.off }
