format: 1
vendor: Example
model: EX040
display: { resolution: { width: 480, height: 800 } }
interface:
  kind: dsi
  lanes: 2
  lane_rate: { min: 80, max: 550, unit: Mbps }
  formats: [{ bits: 8 }]
supplies:
  vci: { voltage: { min: 2.5, typ: 2.8, max: 3.6, unit: V } }
connectors:
  fpc:
    pins:
      1: { role: supply, rail: vci }
      2: { role: ground }
      3: { name: RESX, role: input, running: high }
      4-5: { role: dsi, lane: 0 }
      6-7: { role: dsi, lane: 1 }
      8-9: { role: dsi, lane: clock }
modes:
  60hz:
    clock: 28 MHz
    horizontal: { front_porch: 40, sync: 10, back_porch: 30 }
    vertical: { front_porch: 15, sync: 4, back_porch: 14 }
backlight: { kind: led }
controller:
  model: EX7701
  pages: { select: [0xFF, 0x77, 0x01, 0x00, 0x00], standard: 0x00 }
  waits: { after_reset: 5 ms, reset_to_sleep_out: 120 ms, after_sleep: 120 ms, between_sleeps: 120 ms }
commands:
  init:
    - page 0x10
    - [0xC0, 0x63, 0x00]
    - [0x2A, 0x01]
    - { generic: [0xCC, 0x18] }
    - page 0x00
    - SLPOUT
    - DISPON
  exit: [DISPOFF, SLPIN]
power_sequence:
  t1: { from: vci.on, to: vci.up, max: 2, unit: ms }
  t2: { from: vci.up, to: link.on, min: 0, unit: ms }
  t3: { from: link.on, to: RESX.on, min: 10, unit: ms }
  t4: { from: RESX.on, to: commands.on, min: 5, unit: ms }
  t5: { from: commands.up, to: video.on, min: 0, unit: ms }
  t6: { from: video.on, to: backlight.on, min: 50, unit: ms }
  t7: { from: backlight.off, to: video.off, min: 0, unit: ms }
  t8: { from: video.off, to: commands.off, min: 0, unit: ms }
  t9: { from: commands.down, to: RESX.off, min: 0, unit: ms }
  t10: { from: RESX.off, to: link.off, min: 0, unit: ms }
  t11: { from: link.off, to: vci.off, min: 0, unit: ms }
