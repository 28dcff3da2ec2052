# yaml-language-server: $schema=../panel.schema.json
# A model-labelled transcription of the datasheet. It has not been tried on a real panel.
format: 1
vendor: CMO
model: V460H1-L09
datasheet: { revision: "1.0", date: 2009-12-25, status: preliminary }

display:
  resolution: { width: 1920, height: 1080 }
  active_area: { width: 1018.08, height: 572.67, unit: mm }
  pixel_pitch: { width: 0.53025, height: 0.53025, unit: mm }
  diagonal: 46 in
  technology: a-Si TFT, Super MVA
  arrangement: RGB vertical stripe
  normally: black
  surface: anti-glare, hardness 3H
  haze: 11 percent

interface:
  kind: lvds
  links: 2 # the odd link, on pins 28-39, carries the first pixel
  formats:
    - { mapping: vesa, bits: 8, when: { SELLVDS: low } }
    - { mapping: jeida, bits: 8, when: { SELLVDS: high } }
  differential_voltage: { min: 200, max: 600, unit: mV }
  threshold_high: { min: 100, unit: mV }
  threshold_low: { max: -100, unit: mV }
  common_mode: { min: 1.0, typ: 1.2, max: 1.4, unit: V }
  termination: 100 ohm
  spread_spectrum:
    deviation: { min: -2, max: 2, unit: percent }
    frequency: { max: 200, unit: kHz }
  jitter: { min: -200, max: 200, unit: ps }
  setup: { min: 600, unit: ps }
  hold: { min: 600, unit: ps }

straps:
  SELLVDS: { open: low, note: Drive it through less than 1 kohm. }
  ODSEL: { open: low, note: It selects the overdrive table. Drive it through less than 1 kohm. }

supplies:
  vcc:
    voltage: { min: 10.8, typ: 12, max: 13.2, unit: V }
    absolute: { min: -0.3, max: 13.5, unit: V }
    current: { typ: 1.2, max: 1.5, unit: A, note: horizontal stripes }
    inrush: { max: 4.7, unit: A, note: with a rise time of 470 us }
  vbl:
    voltage: { min: 22.8, typ: 24, max: 25.2, unit: V }
    current: { typ: 6.5, max: 6.8, unit: A, note: at full brightness }
    power: { typ: 156, max: 163, unit: W }
    ripple: { max: 912, unit: mV }

logic:
  high: { min: 2.7, max: 3.3, unit: V }
  low: { min: 0, max: 0.7, unit: V }
  absolute: { min: -0.3, max: 3.6, unit: V }

connectors:
  lcd:
    pin_count: 51
    pins:
      1: { role: ground }
      2-6: { role: reserved }
      7: { name: SELLVDS, role: strap }
      8: { role: reserved }
      9: { name: ODSEL, role: strap }
      10: { role: reserved }
      11: { role: ground }
      12-13: { name: ERX0, role: lvds, link: 2, lane: 0 }
      14-15: { name: ERX1, role: lvds, link: 2, lane: 1 }
      16-17: { name: ERX2, role: lvds, link: 2, lane: 2 }
      18: { role: ground }
      19-20: { name: ECLK, role: lvds, link: 2, lane: clock }
      21: { role: ground }
      22-23: { name: ERX3, role: lvds, link: 2, lane: 3 }
      24-25: { role: reserved }
      26-27: { role: ground }
      28-29: { name: ORX0, role: lvds, link: 1, lane: 0 }
      30-31: { name: ORX1, role: lvds, link: 1, lane: 1 }
      32-33: { name: ORX2, role: lvds, link: 1, lane: 2 }
      34: { role: ground }
      35-36: { name: OCLK, role: lvds, link: 1, lane: clock }
      37: { role: ground }
      38-39: { name: ORX3, role: lvds, link: 1, lane: 3 }
      40-41: { role: reserved }
      42-46: { role: ground }
      47: { role: reserved }
      48-51: { name: VCC, role: supply, rail: vcc }
  backlight:
    part: CI0114M1ER0-LA
    note: CN1 on the inverter
    pin_count: 14
    pins:
      1-5: { name: VBL, role: supply, rail: vbl }
      6-10: { role: ground }
      11: { name: STATUS, role: output }
      12: { name: E_PWM, role: input, note: Drive exactly one of E_PWM and I_PWM. Leave the other open. }
      13: { name: I_PWM, role: input, note: Drive exactly one of E_PWM and I_PWM. Leave the other open. }
      14: { name: BLON, role: input }
  lamp:
    part: CP042ESFA00
    mate: CP042EP1MFB-LF
    count: 7
    note: CN101 to CN107, which plug into CN2 to CN8 of the built-in inverter
    pin_count: 2
    pins:
      1: { name: HV, role: high_voltage, note: blue wire }
      2: { name: HV, role: high_voltage, note: white wire }

modes: # DE only
  60hz:
    when: { ODSEL: low }
    clock: { min: 60, typ: 74.25, max: 80, unit: MHz }
    frame_rate: { min: 57, typ: 60, max: 63, unit: Hz }
    horizontal: &horizontal
      unit: clocks
      active: 960
      total: { min: 1050, typ: 1100, max: 1150 }
      blanking: { min: 90, typ: 140, max: 190 }
    vertical: &vertical
      active: 1080
      total: { min: 1115, typ: 1125, max: 1135 }
      blanking: { min: 35, typ: 45, max: 55 }
  50hz:
    when: { ODSEL: high }
    clock: { min: 60, max: 80, unit: MHz }
    frame_rate: { min: 47, typ: 50, max: 53, unit: Hz }
    horizontal: *horizontal
    vertical: *vertical

backlight:
  kind: ccfl
  supply: vbl
  count: 14
  power: { typ: 156, max: 163, unit: W }
  life: { min: 50000, unit: h }
  frequency: { min: 37, typ: 40, max: 43, unit: kHz }
  enable: { pin: BLON, active: high }
  fault: { pin: STATUS, active: low, high: 3.3 V, low: 0 V }
  pwm:
    pin: E_PWM
    frequency: { min: 150, typ: 160, max: 170, unit: Hz }
    duty: { min: 20, max: 100, unit: percent }
  analog: { pin: I_PWM }
  lamp:
    voltage: { typ: 1100, unit: V, note: RMS }
    absolute: { max: 3000, unit: V, note: RMS }
    current: { min: 10.1, typ: 10.6, max: 11.1, unit: mA, note: RMS }
    frequency: { min: 30, max: 80, unit: kHz }
    starting_voltage:
      25C: { max: 1650, unit: V, note: "RMS, for more than 1 s" }
      0C: { max: 1820, unit: V, note: "RMS, for more than 1 s" }

power_sequence:
  T1: { from: vcc.on, to: vcc.up, min: 0.5, max: 10, unit: ms }
  T2: { from: vcc.up, to: video.on, min: 0, max: 50, unit: ms, note: Early video can do damage. No interface signal may float while VCC is on. }
  T3: { from: video.off, to: vcc.off, min: 0, max: 50, unit: ms, note: Without VCC every input must be low or float. }
  T4: { from: vcc.down, to: vcc.on, min: 1000, unit: ms }
  T5: { from: video.on, to: backlight.on, min: 500, unit: ms }
  T6: { from: backlight.off, to: video.off, min: 200, unit: ms }

environment:
  operating_temperature: { min: 0, max: 50, unit: C }
  storage_temperature: { min: -20, max: 60, unit: C }
  surface_temperature: { max: 65, unit: C }
  wet_bulb_temperature: { max: 39, unit: C }
  operating_humidity: { max: 90, unit: percent, note: "up to 40 C, no condensation" }
  storage_humidity: { max: 90, unit: percent, note: "up to 40 C, no condensation" }
  shock_xy: { max: 50, unit: G, note: "not operating, 11 ms" }
  shock_z: { max: 35, unit: G, note: "not operating, 11 ms" }
  vibration: { max: 1.0, unit: G, note: "not operating, 10 to 200 Hz" }

optical:
  luminance: { min: 360, typ: 450, unit: cd/m2 }
  luminance_variation: { max: 1.3 }
  contrast: { min: 4000, typ: 6000 }
  response_time: { typ: 6.5, max: 12, unit: ms, note: grey to grey }
  gamut: { typ: 72, unit: percent, note: of NTSC }
  crosstalk: { max: 4, unit: percent }
  chromaticity:
    red: { x: 0.633, y: 0.324 }
    green: { x: 0.289, y: 0.603 }
    blue: { x: 0.147, y: 0.050 }
    white: { x: 0.285, y: 0.293 }
    tolerance: 0.03
  viewing_angle:
    left: { min: 80, typ: 88, unit: deg }
    right: { min: 80, typ: 88, unit: deg }
    up: { min: 80, typ: 88, unit: deg }
    down: { min: 80, typ: 88, unit: deg }
    at_contrast: 20

mechanical:
  outline: { width: 1083, height: 627, depth: 53.8, unit: mm } # without the connectors
  bezel_opening: { width: 1024.4, height: 578.6, unit: mm }
  weight: 13080 g

ratings:
  vcc_current_white: 0.58 A
  vcc_current_black: 0.5 A
  cable_impedance: { typ: 100, unit: ohm, note: "of a pair, or 50 ohm a wire" }

precautions:
  - >-
    The lamps start at more than 1000 V, which can give a shock. Keep the module closed, and put nothing into
    the backlight.
  - Never connect or disconnect the interface cable while the panel runs.
  - While VCC is off, hold the input signals low or let them float. A signal ahead of VCC can do damage.
  - While VCC is on, the interface signals must not float.
  - Drive exactly one of E_PWM and I_PWM, and leave the other open. Never leave both open.
  - Keep the line rate and its harmonics well away from the lamps' frequency, or lines may drift through the picture.
  - Size the VBL supply above the inverter's power, and for the load steps that PWM dimming makes.
  - Cool the product so that the face of the display stays at or below 65 C.
  - Keep the module dry. Moisture gets in easily, and can do damage under power.

caveats:
  - kind: inferred
    at: display.pixel_pitch.width
    printed: 0.17675
    why: The datasheet gives the width of a sub-pixel. A pixel has three.
  - kind: inferred
    at: interface.formats
    why: >-
      The figures with the LVDS bit order are not in the text. VESA and JEIDA are taken to be the usual
      mappings, as in Linux's lvds-data-mapping.yaml.
  - kind: erratum
    at: interface.differential_voltage.unit
    printed: ohm
    why: The units slipped a row. Ohm belongs to the termination.
  - kind: erratum
    at: supplies.vbl
    why: The units of the inverter's table slipped a row. They are read as W, V, A and mV.
  - { kind: missing, at: connectors.lcd.part, why: The text names no part. }
  - kind: inferred
    at: connectors.lcd.pins.2-6
    why: One cell with the note on internal use is taken to span all five pins.
  - kind: erratum
    at: connectors.lcd.pins.47
    printed: 46
    why: The text numbers two rows 46. The second stands between 46 and 48.
  - kind: inferred
    at: connectors.backlight.pins
    why: VBL and GND stand in merged cells, beside pins 3 and 8. Each is taken to span five pins.
  - kind: inferred
    at: modes.50hz.clock
    why: Both frame rates share one clock range. Its typical 74.25 MHz belongs to 60 Hz, and is left out here.
  - kind: erratum
    at: backlight.frequency.unit
    printed: mA
    why: The units of the inverter's table slipped a row.
  - kind: assumed
    at: backlight.enable.active
    why: The text gives neither the sense of BLON nor its voltages.
  - kind: erratum
    at: backlight.pwm
    why: The cells and units of the dimming rows slipped. They are read as 150 to 170 Hz and a duty of at least 20 %.
  - kind: inferred
    at: backlight.pwm.frequency
    why: This is the inverter's dimming frequency. It is taken to hold for E_PWM too.
  - kind: assumed
    at: backlight.pwm.duty
    why: The text gives no maximum, and neither the sense of E_PWM nor its voltages. High is taken to be bright.
  - kind: inferred
    at: backlight.analog
    why: I_PWM controls the inverter's own PWM. It is taken to be a voltage input, as on other inverters.
  - kind: missing
    at: backlight.fault
    why: The inverter's table has stray cells, with 1.5 V and an open lamp connector, that fit no row.
  - kind: missing
    at: backlight.analog.voltage
    why: The text gives no voltages for I_PWM, so only E_PWM has a driver.
  - kind: assumed
    at: power_sequence
    why: >-
      The text has neither the figure nor any value for the sequence. The rows follow CMO's N156HGE-LG1, another
      panel, which numbers its symbols differently. Nothing confirms them for this one.
  - kind: missing
    at: power_sequence
    why: >-
      N156HGE-LG1 also limits the fall of VCC to 10 ms. No row here does, and the text doesn't say if this panel
      needs it.
  - kind: missing
    at: power_sequence
    why: >-
      The text doesn't order VBL, the dimming input or the straps, so no row names them and the sequencer
      doesn't switch them. The board has to, and nothing says when.
