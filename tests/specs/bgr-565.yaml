# An invented 16-bit panel with a negative rail, inputs that run low and two pulses.
format: 1
vendor: Example
model: BGR 35
display: { resolution: { width: 320, height: 240 } }
interface:
  kind: rgb
  formats: [{ bits: 565, order: bgr }, { bits: 565 }]
  data_enable: low
  sampled_on: rising
supplies:
  vdd: { voltage: 3.3 V }
  vgl: { voltage: { min: -11, typ: -10, max: -9, unit: V } }
connectors:
  fpc:
    pins:
      1-5: { role: red, bits: 0-4 }
      6-11: { role: green, bits: 0-5 }
      12-16: { role: blue, bits: 0-4 }
      17: { name: RST, role: input, running: low }
      18: { name: type, role: input, running: low }
      19: { name: VLED+, role: led_anode }
      20: { name: VLED1-, role: led_cathode }
      21: { name: VLED2-, role: led_cathode }
      22: { role: supply, rail: vdd }
      23: { role: supply, rail: vgl }
modes:
  60hz:
    clock: { min: 125, typ: 156.25, max: 200, unit: ns }
    horizontal: { total: 408, sync_and_back_porch: { min: 60, typ: 68, max: 70 } }
    vertical: { total: 262, sync: 3, sync_and_back_porch: 18 }
power_sequence:
  t1: { from: vdd.on, to: vgl.on, min: 1, unit: ms }
  t2: { from: vgl.on, to: RST.on, min: 2, unit: ms }
  t3: { from: RST.pulse, to: RST.pulse_end, min: 10, max: 5000, unit: us }
  t4: { from: RST.pulse_end, to: RST.pulse2, min: 3, unit: ms }
  t5: { from: RST.pulse2, to: RST.pulse2_end, min: 20, unit: us }
  t6: { from: RST.pulse2_end, to: video.on, min: 1, max: 2.5, unit: frames }
  t7: { from: video.off, to: RST.off }
  t8: { from: RST.off, to: vgl.off }
  t9: { from: vgl.off, to: vdd.off, min: 1, unit: ms }
precautions:
  - Never plug it in under power. */ <b>
