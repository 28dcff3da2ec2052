# yaml-language-server: $schema=../panel.schema.json
# A model-labelled transcription of the datasheet. It has not been tried on a real panel.
format: 1
vendor: AUO
model: P460HVN02.1
datasheet: { date: 2016-06-30, status: final }

display:
  resolution: { width: 1920, height: 1080 }
  active_area: { width: 1018.08, height: 572.67, unit: mm }
  pixel_pitch: { width: 0.53025, height: 0.53025, unit: mm }
  diagonal: 46.0 in
  technology: a-Si TFT, 8 bits with FRC
  arrangement: RGB vertical stripe
  normally: black
  surface: anti-glare
  haze: 44 percent
  orientation: landscape with the T-con below, or portrait with it on the left as seen from the front

interface:
  kind: lvds
  links: 2
  formats:
    - { mapping: vesa, bits: 10, when: { LVDS_SEL: high, BITSEL: high } }
    - { mapping: vesa, bits: 8, when: { LVDS_SEL: high, BITSEL: low } }
    - { mapping: jeida, bits: 10, when: { LVDS_SEL: low, BITSEL: high } }
    - { mapping: jeida, bits: 8, when: { LVDS_SEL: low, BITSEL: low } }
  differential_voltage: { min: 200, typ: 400, max: 600, unit: mV }
  threshold_high: { min: 100, max: 300, unit: mV }
  threshold_low: { min: -300, max: -100, unit: mV }
  common_mode: { min: 1.1, typ: 1.25, max: 1.4, unit: V }
  spread_spectrum:
    deviation: { min: -3, max: 3, unit: percent }
    frequency: { min: 30, max: 200, unit: kHz }
  input_margin:
    85MHz: { min: -0.4, max: 0.4, unit: ns }
    65MHz: { min: -0.5, max: 0.5, unit: ns }

straps:
  BITSEL: { open: high }
  LVDS_SEL: { open: high }

supplies:
  vdd:
    voltage: { min: 10.8, typ: 12, max: 13.2, unit: V }
    absolute: { min: -0.3, max: 14, unit: V, note: for 50 ms }
    current: { typ: 0.9, max: 1.08, unit: A, note: white picture }
    power: { typ: 10.8, max: 12.96, unit: W, note: white picture }
    inrush: { max: 5.5, unit: A, note: with a rise time of 400 us }
    ripple: { max: 600, unit: mV }
  vddb:
    voltage: { min: 22.8, typ: 24, max: 25.2, unit: V }
    current: { typ: 3.21, max: 3.41, unit: A, note: at full brightness }
    power: { typ: 77.1, max: 81.9, unit: W, note: at full brightness }
    inrush: { max: 7, unit: A, note: with a rise time of 20 ms }
    dip: { max: 10, unit: ms }

logic:
  high: { min: 2.7, max: 3.3, unit: V }
  low: { min: 0, max: 0.6, unit: V }
  absolute: { min: -0.3, max: 4, unit: V, note: for 50 ms }

connectors:
  lcd:
    part: FI-RTE51SZ-HF
    note: compatible with 187059-51221-1
    pin_count: 51
    pins:
      1-4: { role: reserved }
      5: { name: BITSEL, role: strap }
      6: { role: not_connected }
      7: { name: LVDS_SEL, role: strap }
      8-10: { role: not_connected }
      11: { role: ground }
      12-13: { name: CH1_0, role: lvds, link: 1, lane: 0 }
      14-15: { name: CH1_1, role: lvds, link: 1, lane: 1 }
      16-17: { name: CH1_2, role: lvds, link: 1, lane: 2 }
      18: { role: ground }
      19-20: { name: CH1_CLK, role: lvds, link: 1, lane: clock }
      21: { role: ground }
      22-23: { name: CH1_3, role: lvds, link: 1, lane: 3 }
      24-25: { name: CH1_4, role: lvds, link: 1, lane: 4 }
      26-27: { role: reserved }
      28-29: { name: CH2_0, role: lvds, link: 2, lane: 0 }
      30-31: { name: CH2_1, role: lvds, link: 2, lane: 1 }
      32-33: { name: CH2_2, role: lvds, link: 2, lane: 2 }
      34: { role: ground }
      35-36: { name: CH2_CLK, role: lvds, link: 2, lane: clock }
      37: { role: ground }
      38-39: { name: CH2_3, role: lvds, link: 2, lane: 3 }
      40-41: { name: CH2_4, role: lvds, link: 2, lane: 4 }
      42: { role: reserved }
      43: { role: not_connected }
      44-46: { role: ground }
      47: { role: not_connected }
      48-51: { name: VDD, role: supply, rail: vdd }
  backlight:
    part: CI0114M1HRL-NH
    pin_count: 14
    pins:
      1-5: { name: VDDB, role: supply, rail: vddb }
      6-10: { name: BLGND, role: ground }
      11: { name: DET, role: output, note: Pull it up to 3.3 V through more than 10 kohm. }
      12: { name: VBLON, role: input }
      13: { role: not_connected }
      14: { name: PDIM, role: input, note: Open gives 100 %. }

modes:
  60hz: # DE only. The line rate rules out the usual 1080p50 timing, though 47 Hz is allowed.
    clock: { min: 53, typ: 74.25, max: 82, unit: MHz }
    frame_rate: { min: 47, typ: 60, max: 63, unit: Hz }
    line_rate: { min: 60, typ: 67.5, max: 73, unit: kHz }
    horizontal:
      unit: clocks
      active: 960
      total: { min: 1040, typ: 1100, max: 1328 }
      blanking: { min: 80, typ: 140, max: 368 }
    vertical:
      active: 1080
      total: { min: 1100, typ: 1125, max: 1480 }
      blanking: { min: 20, typ: 45, max: 400 }

backlight:
  kind: led
  supply: vddb
  count: 120
  power: 77.1 W
  life: 50000 h
  input_impedance: { min: 300, unit: kohm }
  enable:
    pin: VBLON
    active: high
    open: high
    high: { min: 2, max: 5.5, unit: V }
    low: { min: 0, max: 0.8, unit: V }
    current: { max: 1.5, unit: mA }
  fault:
    pin: DET
    active: high
    drive: open_collector
    low: { min: 0, max: 0.8, unit: V }
  pwm:
    pin: PDIM
    frequency: { min: 90, typ: 180, max: 240, unit: Hz }
    duty: { min: 5, max: 100, unit: percent, note: At 5 % it may flicker or be uneven. }
    high: { min: 2, max: 5.5, unit: V }
    low: { min: 0, max: 0.8, unit: V }
    current: { max: 2, unit: mA }

power_sequence:
  t1: { from: vdd.on, to: vdd.up, min: 0.4, max: 30, unit: ms }
  t2: { from: vdd.up, to: video.on, min: 0.1, max: 50, unit: ms }
  t3: { from: video.on, to: backlight.on, min: 450, unit: ms }
  t4: { from: backlight.off, to: video.off, min: 0, unit: ms, note: At 0 a residual pattern may show. }
  t5: { from: video.off, to: vdd.off, min: 0, unit: ms }
  t6: { from: vdd.off, to: vdd.down, note: The board decides how long. The fall must be smooth. }
  t7: { from: vdd.down, to: vdd.on, min: 500, unit: ms }
  t8: { from: vdd.up, to: straps.on, min: 10, max: 50, unit: ms }
  t9: { from: straps.off, to: vdd.off, min: 0, unit: ms }
  straps_first: { from: straps.on, to: video.on, min: 0, unit: ms }
  T1: { from: vddb.on, to: vddb.up, min: 20, unit: ms }
  T2: { from: vddb.up, to: dimming.on, min: 500, unit: ms }
  T3: { from: dimming.on, to: backlight.on, min: 250, unit: ms }
  T4: { from: backlight.off, to: dimming.off, min: 0, unit: ms }
  T5: { from: dimming.off, to: vddb.off, min: 1, unit: ms }

environment:
  operating_temperature: { min: 0, max: 50, unit: C, note: up to 40 C in normal use as a public display }
  storage_temperature: { min: -20, max: 60, unit: C }
  surface_temperature: { max: 65, unit: C }
  wet_bulb_temperature: { max: 39, unit: C }
  operating_humidity: { min: 10, max: 90, unit: percent, note: no condensation }
  storage_humidity: { min: 10, max: 90, unit: percent, note: no condensation }

optical:
  luminance: { min: 400, typ: 500, unit: cd/m2 }
  luminance_variation: { max: 1.33 }
  contrast: { min: 3200, typ: 4000 }
  response_time: { typ: 6.5, unit: ms, note: grey to grey }
  gamut: { typ: 72, unit: percent, note: of NTSC }
  chromaticity:
    red: { x: 0.640, y: 0.330 }
    green: { x: 0.290, y: 0.600 }
    blue: { x: 0.150, y: 0.050 }
    white: { x: 0.280, y: 0.290 }
    tolerance: 0.03
  viewing_angle: { left: 89 deg, right: 89 deg, up: 89 deg, down: 89 deg, at_contrast: 10 }

mechanical:
  outline: { width: 1044.08, height: 598.67, depth: { min: 9.9, max: 26.5 }, unit: mm }
  bezel_opening: { width: 1024.48, height: 579.07, unit: mm }
  weight: 10900 g

ratings:
  depth_at_driver_cover: 26.5 mm

precautions:
  - Keep overshoot and undershoot within 200 mV. Larger spikes upset the circuits.
  - Join all ground pins, and tie them to the metal frame. Join all supply pins of the LCD connector too.
  - Leave each pin that is marked as not connected open. Even ground is not allowed there.
  - Keep conductive tape off the lamp wires. Current leaks into it, which dims the light and upsets the inverter.
  - The panel radiates at high frequencies. Suppressing that, as by grounding and shielding, is up to the product.
  - Ventilate the panel well enough to keep its temperature ratings. AUO advises active cooling.
  - A quick change of temperature can leave condensation, which harms the polarizer and the contacts.
  - A picture that stands still for long may leave a ghost. Follow each 5 minutes of it with 10 s of motion.
  - Static discharge harms the panel. Ground yourself, and keep your fingers off the interface pins.

caveats:
  - kind: erratum
    at: display.orientation
    why: The optical section puts the T-con at the top by default. The mechanical section is followed.
  - kind: inferred
    at: interface.links
    why: Channel 1 is taken to carry the first pixel, since T460HW03 V5 names its pins RO, read as odd.
  - kind: inferred
    at: interface.formats
    why: >-
      The figures with the LVDS bit order are not in the text. NS (read as VESA) and JEIDA are taken to be the
      usual mappings, as in Linux's lvds-data-mapping.yaml.
  - kind: inferred
    at: interface.formats.0
    printed: NS
    why: NS with 10 bits is taken to be VESA's 30-bit mapping.
  - kind: inferred
    at: supplies.vdd.ripple
    printed: 5 % of VDD
    why: Worked out for the typical 12 V.
  - kind: inferred
    at: supplies.vddb.dip
    printed: T8
    why: This row of the backlight sequence is read as the longest dip in VDDB. No source confirms that.
  - kind: erratum
    at: connectors.backlight.pins.1-5.name
    printed: VDDDB
    why: The electrical table calls this supply VDDB.
  - kind: inferred
    at: backlight.life
    why: The row has no unit. The other AUO datasheets give the same figure in hours.
  - kind: inferred
    at: power_sequence
    why: >-
      The figure that defines the symbols is not in the text, so the events of t1 to t7 are deduced. The notes
      under the table describe t4 and t6. Linux's three delays for AUO P320HVN03 fit t2, t3 and t7. Nothing
      confirms t1 or t5.
  - { kind: inferred, at: power_sequence.t8, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.t9, why: Its events are deduced. No source confirms them. }
  - kind: inferred
    at: power_sequence.straps_first
    why: Not a row of the table. The straps select the video format, so they are set first. No source confirms it.
  - { kind: inferred, at: power_sequence.T1, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.T2, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.T3, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.T4, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.T5, why: Its events are deduced. No source confirms them. }
  - kind: missing
    at: power_sequence
    printed: T6
    why: The backlight's table has a row T6 with no value, and nothing says what it measures.
  - kind: erratum
    at: environment.operating_humidity.max
    printed: 80 in a note to the electrical table
    why: The table of absolute maxima says 90 %, and is followed.
