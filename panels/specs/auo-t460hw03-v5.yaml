# yaml-language-server: $schema=../panel.schema.json
# A model-labelled transcription of the datasheet. It has not been tried on a real panel.
format: 1
vendor: AUO
model: T460HW03 V5
datasheet: { revision: "1.5", date: 2009-09-01, status: final }

display:
  resolution: { width: 1920, height: 1080 }
  active_area: { width: 1018.08, height: 572.67, unit: mm }
  pixel_pitch: { width: 0.53025, height: 0.53025, unit: mm }
  diagonal: 46 in
  technology: a-Si TFT
  arrangement: RGB vertical stripe
  normally: black
  surface: hardness 3H
  haze: 13 percent

interface:
  kind: lvds
  links: 2
  formats:
    - { mapping: vesa, bits: 8, when: { LVDS_FORMAT: high } }
    - { mapping: jeida, bits: 10, when: { LVDS_FORMAT: low } }
    - { mapping: jeida, bits: 8, when: { LVDS_FORMAT: low } }
  threshold_high: { max: 100, unit: mV }
  threshold_low: { min: -100, unit: mV }
  common_mode: { min: 1.1, typ: 1.2, max: 1.4, unit: V }

straps:
  LVDS_FORMAT: { open: high }
  MEMC_ON: { open: high, low: MEMC off, high: MEMC on, note: Register 0x79 overrides it. }

supplies:
  vdd:
    voltage: { min: 10.8, typ: 12, max: 13.2, unit: V }
    absolute: { min: -0.3, max: 14, unit: V, note: for 50 ms }
    current: { typ: 1.1, max: 1.6, unit: A, note: white picture }
    power: { typ: 13.2, max: 19.2, unit: W, note: white picture }
    inrush: { max: 4.5, unit: A, note: with a rise time of 400 us }
  vcc: # the lamps' protection circuit
    voltage: { min: 10, typ: 12, max: 15, unit: V }
    current: { typ: 20, max: 40, unit: mA }

logic:
  high: { min: 2.4, max: 3.3, unit: V }
  low: { min: 0, max: 0.7, unit: V }
  absolute: { min: -0.3, max: 4, unit: V, note: for 50 ms }

connectors:
  lcd:
    part: FI-RE51S-HF
    mate: FI-RE51S-HL
    pin_count: 51
    pins:
      1-5: { name: VDD, role: supply, rail: vdd }
      6-9: { role: ground }
      10-11: { name: RO_0, role: lvds, link: 1, lane: 0 }
      12-13: { name: RO_1, role: lvds, link: 1, lane: 1 }
      14-15: { name: RO_2, role: lvds, link: 1, lane: 2 }
      16: { role: ground }
      17-18: { name: RO_CLK, role: lvds, link: 1, lane: clock }
      19: { role: ground }
      20-21: { name: RO_3, role: lvds, link: 1, lane: 3 }
      22-23: { name: RO_4, role: lvds, link: 1, lane: 4 }
      24: { role: ground }
      25-26: { name: RE_0, role: lvds, link: 2, lane: 0 }
      27-28: { name: RE_1, role: lvds, link: 2, lane: 1 }
      29-30: { name: RE_2, role: lvds, link: 2, lane: 2 }
      31: { role: ground }
      32-33: { name: RE_CLK, role: lvds, link: 2, lane: clock }
      34: { role: ground }
      35-36: { name: RE_3, role: lvds, link: 2, lane: 3 }
      37-38: { name: RE_4, role: lvds, link: 2, lane: 4 }
      39: { role: ground }
      40-51: { role: unknown }
  protection:
    part: KN30-7P-1.25H
    note: CN1
    pin_count: 7
    pins:
      1: { name: VCC, role: supply, rail: vcc }
      2-3: { role: not_connected, note: The power board needs a feedback circuit of its own. }
      4-5: { role: ground }
      6-7: { name: LD, role: output }
  hv1:
    part: 130001WR-02E
    count: 2
    note: CN2 or CN3
    pin_count: 2
    pins:
      1-2: { name: HV1+, role: high_voltage }
  hv2:
    part: 130001WR-02E
    note: CN6
    pin_count: 2
    pins:
      1-2: { name: HV2-, role: high_voltage }

modes:
  60hz:
    clock: { min: 70.875, typ: 74.25, max: 76, unit: MHz }
    frame_rate: { min: 59.5, typ: 60, max: 60.5, unit: Hz }
    line_rate: { min: 66, typ: 67.5, max: 72, unit: kHz }
    horizontal:
      unit: clocks
      active: 960
      total: { min: 1050, typ: 1100, max: 1150 }
      blanking: { min: 90, typ: 140, max: 190 }
      front_porch: { min: 5, typ: 44, max: 180 }
      sync: { min: 5, typ: 22, max: 180 }
      back_porch: { min: 5, typ: 74, max: 180 }
    vertical:
      active: 1080
      total: { min: 1100, typ: 1125, max: 1200 }
      blanking: { min: 20, typ: 45, max: 120 }
      front_porch: { min: 1, typ: 4, max: 110 }
      sync: { min: 2, typ: 5, max: 110 }
      back_porch: { min: 1, typ: 36, max: 110 }

backlight: # no inverter: the user's power board drives and dims the lamps
  kind: ccfl
  count: { typ: 20, note: straight }
  power: { min: 182.4, typ: 201.6, max: 216, unit: W }
  life: { min: 50000, unit: h }
  frequency: { min: 43, typ: 45, max: 47, unit: kHz }
  fault:
    pin: LD
    active: low
    high: { min: 10, typ: 12, max: 12.6, unit: V }
    low: { min: 0, max: 0.8, unit: V }
  pwm:
    frequency: { min: 140, typ: 150, max: 160, unit: Hz, note: recommended }
    duty: { min: 20, max: 100, unit: percent }
  lamp:
    voltage: { min: 1224, typ: 1360, max: 1496, unit: V, note: RMS }
    current: { min: 4, typ: 7.6, max: 8.1, unit: mA, note: RMS }
    frequency: { min: 40, max: 80, unit: kHz }
    starting_voltage:
      25C: { min: 1000, max: 1200, unit: V, note: "RMS, one side" }
      0C: { min: 1100, max: 1300, unit: V, note: "RMS, one side" }

power_sequence:
  t1: { from: vdd.on, to: vdd.up, min: 0.4, max: 30, unit: ms }
  t2: { from: vdd.up, to: video.on, min: 2480, max: 2980, unit: ms }
  t3: { from: video.on, to: backlight.on, min: 1300, unit: ms }
  t4: { from: backlight.off, to: video.off, min: 10, unit: ms }
  t5: { from: video.off, to: vdd.off, min: 0.1, max: 50, unit: ms }
  t6: { from: vdd.off, to: vdd.down, max: 300, unit: ms }
  t7: { from: vdd.down, to: vdd.on, min: 500, unit: ms }
  t8: { from: vdd.up, to: bus.on, min: 2500, unit: ms }
  t9: { from: bus.off, to: vdd.off, min: 100, unit: ms }

registers:
  bus:
    kind: i2c
    address: 0x72
    byte_order: big
    max_burst: 20
    command_gap: { min: 100, unit: ms }
  map:
    output:
      address: 0x1B
      access: write
      doc: Replaces the picture with black.
      fields:
        state: { bytes: 0, values: { normal: 0x00, black: 0x01 }, default: normal }
    memc:
      address: 0x79
      access: write
      doc: Motion estimation and compensation, to 120 Hz. The latency is about 170 ms when on, and 16.7 ms when off.
      fields:
        mode: { bytes: 0, values: { "on": 0x00, "off": 0x02 }, default: "on" }
    demo:
      address: 0x65
      access: write
      doc: Limits MEMC to the left half of the screen, for comparison.
      fields:
        state: { bytes: 0-1, values: { "off": 0x0000, "on": 0x0004 }, default: "off" }
    osd:
      address: 0x59
      access: write
      doc: Switches the protection window for an on-screen display (OSD).
      fields:
        state: { bytes: 0, values: { "off": 0x00, "on": 0x04 }, default: "off" }
    osd_window:
      address: 0x23
      access: write
      doc: The size of the OSD window and the place of its top left corner, in pixels.
      requires: { osd.state: "on" }
      fields:
        width: { bytes: 0-1, min: 0, max: 1920, default: 0 }
        height: { bytes: 2-3, min: 0, max: 1080, default: 0 }
        x: { bytes: 4-5, min: 0, max: 1920, default: 0 }
        y: { bytes: 6-7, min: 0, max: 1080, default: 0 }
    osd_border:
      address: 0x25
      access: write
      doc: The border of the OSD window.
      requires: { osd.state: "on" }
      fields:
        left_right: { bytes: 0, bits: 6-0, default: 0, doc: Thickness in pixels. }
        top_bottom: { bytes: 1, bits: 6-0, default: 0, doc: Thickness in pixels. }
        red: { bytes: 2, default: 0 }
        green: { bytes: 3, default: 0 }
        blue: { bytes: 4, default: 0 }
    memc_level:
      address: 0x6E
      access: write
      doc: The strength of MEMC.
      requires: { memc.mode: "on" }
      fields:
        level: { bytes: 0, values: { normal: 0x00, strong: 0x01, weak: 0x03 }, default: normal }

environment:
  operating_temperature: { min: 0, max: 50, unit: C }
  storage_temperature: { min: -20, max: 60, unit: C }
  surface_temperature: { max: 65, unit: C }
  wet_bulb_temperature: { max: 39, unit: C }
  operating_humidity: { min: 10, max: 90, unit: percent, note: no condensation }
  storage_humidity: { min: 10, max: 90, unit: percent, note: no condensation }
  shock_xy: { max: 40, unit: G, note: "not operating, 11 ms" }
  shock_z: { max: 30, unit: G, note: "not operating, 11 ms" }
  vibration: { max: 1.5, unit: G, note: "not operating, RMS, 10 to 300 Hz" }

optical:
  luminance: { min: 400, typ: 500, unit: cd/m2 }
  luminance_variation: { max: 1.3 }
  contrast: { min: 4000, typ: 5000 }
  response_time: { typ: 5.5, unit: ms, note: grey to grey }
  gamut: { typ: 72, unit: percent, note: of NTSC }
  chromaticity:
    red: { x: 0.640, y: 0.330 }
    green: { x: 0.290, y: 0.600 }
    blue: { x: 0.150, y: 0.060 }
    white: { x: 0.280, y: 0.290 }
    tolerance: 0.03
  viewing_angle: { left: 89 deg, right: 89 deg, up: 89 deg, down: 89 deg, at_contrast: 10 }

mechanical:
  outline: { width: 1083.0, height: 627.0, depth: 54.1, unit: mm } # with the balance board
  bezel_opening: { width: 1024.4, height: 578.6, unit: mm }
  weight: { max: 15500, unit: g }

ratings: # the balance board
  hv_input_voltage: { typ: 680, unit: V, note: "RMS, one side" }
  hv_input_current: { min: 135, typ: 150, max: 165, unit: mA, note: "RMS, one side" }
  hv_output_voltage: { typ: 1360, unit: V, note: "RMS, across a lamp" }
  hv_output_current: { min: 7.3, typ: 7.6, max: 7.9, unit: mA, note: "RMS, one lamp" }
  current_feedback: { min: 2.0, typ: 2.2, max: 2.4, unit: V, note: RMS }

precautions:
  - Keep overshoot and undershoot within 200 mV. Larger spikes upset the circuits.
  - Switch the power off before you connect or disconnect the interface cable.
  - Join all ground pins, and tie them to the metal frame. Join all supply pins of the LCD connector too.
  - Put no voltage on a pin that is marked as not connected.
  - Keep conductive tape off the lamp wires. Current leaks into it, which dims the light and upsets the inverter.
  - >-
    Design the lamps' power board for little leakage from its high voltage, and try it in the finished product:
    a mismatch shows as flicker or dark lamps.
  - The panel radiates at high frequencies. Suppressing that, as by grounding and shielding, is up to the product.
  - Give the product enough cooling to keep the panel within its temperature ratings.
  - A quick change of temperature can leave condensation, which harms the polarizer and the contacts.
  - A picture that stands still for long may leave a ghost.
  - Static discharge harms the panel. Ground yourself, and keep your fingers off the interface pins.

caveats:
  - kind: inferred
    at: interface.links
    why: RO and RE are read as odd and even, so channel 1 is taken to carry the first pixel.
  - kind: inferred
    at: interface.formats
    why: >-
      The figures with the LVDS bit order are not in the text. NS (read as VESA) and JEIDA are taken to be the
      usual mappings, as in Linux's lvds-data-mapping.yaml.
  - { kind: inferred, at: straps.MEMC_ON.open, why: The datasheet's default of 1 is read as the level of an open pin. }
  - kind: assumed
    at: connectors.lcd.pins.32-33
    why: The pin table stops at 31. Pins 32 to 39 are those of T315HW04 V6, whose first 31 agree but for pin 6.
  - { kind: assumed, at: connectors.lcd.pins.34, why: Taken from T315HW04 V6. }
  - { kind: assumed, at: connectors.lcd.pins.35-36, why: Taken from T315HW04 V6. }
  - { kind: assumed, at: connectors.lcd.pins.37-38, why: Taken from T315HW04 V6. }
  - { kind: assumed, at: connectors.lcd.pins.39, why: Taken from T315HW04 V6. }
  - kind: missing
    at: connectors.lcd.pins.40-51
    why: >-
      The pin table stops at 31. Somewhere among these pins are MEMC_ON, LVDS_FORMAT and the I2C lines:
      SDA_E and SCL_E reach the registers, and SDA_MCU and SCL_MCU are for the panel's own use.
  - kind: inferred
    at: connectors.hv1.count
    printed: CN2 or CN3
    why: >-
      One pin table serves both names, and is read as two connectors alike. The text doesn't say if both are
      fitted, or if both must be fed.
  - kind: inferred
    at: supplies.vcc.current
    printed: 1
    why: The text has a 1 in the minimum's cell, which is read as the dash of an empty one.
  - kind: inferred
    at: ratings.hv_input_voltage
    printed: 660 and 680
    why: The text has both values. 680 V is half of the 1360 V across a lamp.
  - kind: inferred
    at: power_sequence
    why: >-
      The figure that defines the symbols is not in the text, so the events of t1 to t7 are deduced. They are
      read as on P460HVN02.1, whose notes describe t4 and t6. This text has no such notes, and nothing confirms
      any of the seven for this panel.
  - { kind: inferred, at: power_sequence.t8, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.t9, why: Its events are deduced. No source confirms them. }
  - kind: assumed
    at: registers.bus.byte_order
    why: The datasheet does not say which byte of a 16-bit value comes first, and no public driver shows it.
  - kind: inferred
    at: registers.map.demo
    why: The table gives it two bytes, though the example of a single-byte command has its address. The table is followed.
  - kind: inferred
    at: registers.map.memc.fields.mode.default
    why: The default is taken to hold with MEMC_ON high or open. If it is low, write this register before the level.
