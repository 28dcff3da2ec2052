# One panel's datasheet, row for row, in the datasheet's units.
#
# EVERY VALUE BELOW IS INVENTED. Replace each with your datasheet's, and delete what it lacks.
# Needed: format, vendor, model, display.resolution, interface.kind and one mode.
# After each table, run `panel-codegen check` on this file.
format: 1
vendor: Example
model: Starter
datasheet: { revision: "1.0", date: 2024-01-31 }

# From the general description.
display:
  resolution: { width: 1920, height: 1080 }
  active_area: { width: 531.36, height: 298.89, unit: mm }

# From the LVDS data mapping.
interface:
  kind: lvds # lvds, rgb or edp
  links: 2 # 1, 2 or 4. Link 1 carries the first pixel of a line.
  formats: # The first is the default. `bits` is per colour.
    - { mapping: vesa, bits: 8, when: { SEL: low } }
    - { mapping: jeida, bits: 8, when: { SEL: high } }
  # RGB: `data_enable: high`, and `sampled_on: rising` for the edge on which the panel latches data.
  # eDP: `lanes: 2` in place of `links`.

# The pins whose level selects something. `open` is what the panel sees if one is left open.
straps:
  SEL: { open: low }

# From the electrical characteristics and the absolute maximum ratings.
# A row has min, typ and max. Leave out an empty cell. One value alone may be written `5 V`.
supplies:
  vdd:
    voltage: { min: 4.5, typ: 5, max: 5.5, unit: V }
    absolute: { min: -0.3, max: 6, unit: V }
    current: { typ: 700, max: 1000, unit: mA }

# From the pin assignment. Give every pin: one, a run, or a list in quotes. A pair is given minus first.
connectors:
  lcd:
    pin_count: 30
    pins:
      1-2: { name: RXO0, role: lvds, link: 1, lane: 0 }
      3-4: { name: RXO1, role: lvds, link: 1, lane: 1 }
      5-6: { name: RXO2, role: lvds, link: 1, lane: 2 }
      "7,14,17,24": { role: ground }
      8-9: { name: RXOC, role: lvds, link: 1, lane: clock }
      10-11: { name: RXO3, role: lvds, link: 1, lane: 3 }
      12-13: { name: RXE0, role: lvds, link: 2, lane: 0 }
      15-16: { name: RXE1, role: lvds, link: 2, lane: 1 }
      18-19: { name: RXE2, role: lvds, link: 2, lane: 2 }
      20-21: { name: RXEC, role: lvds, link: 2, lane: clock }
      22-23: { name: RXE3, role: lvds, link: 2, lane: 3 }
      25: { name: SEL, role: strap }
      26: { name: BL_EN, role: input } # `input` and `output` are as the panel sees them.
      27: { name: BL_PWM, role: input }
      28-30: { name: VDD, role: supply, rail: vdd }
      # A reset or standby input takes its level while the panel runs: `running: high` if it is active low.

# From the timing table: a mode for each frame rate that has rows of its own. The first is the default.
modes:
  60hz:
    clock: { min: 60, typ: 74.25, max: 85, unit: MHz } # Of one link.
    frame_rate: { min: 50, typ: 60, max: 75, unit: Hz }
    horizontal:
      unit: clocks # `clocks` of one link, or `pixels`. Go by the active row: 960 or 1920.
      active: 960
      total: { min: 1030, typ: 1100, max: 1300 }
      # If the datasheet has them: blanking, front_porch, sync, back_porch, polarity.
      # If its back porch includes the sync pulse, that row is `sync_and_back_porch`.
    vertical:
      active: 1080
      total: { min: 1095, typ: 1125, max: 1250 }

backlight:
  kind: led # led, ccfl or external
  enable: { pin: BL_EN, active: high }
  pwm:
    pin: BL_PWM
    frequency: { min: 200, max: 1000, unit: Hz }
    duty: { min: 5, max: 100, unit: percent }

# From the power sequence: each row bounds the time from one event of its figure to a later one.
# A supply has on, up (it has risen), off and down (it has fallen).
# video, straps, bus, dimming, backlight and each input pin have on and off.
# An input that leaves its running level within power-up, and returns, has pulse and pulse_end.
power_sequence:
  T1: { from: vdd.on, to: vdd.up, min: 0.5, max: 10, unit: ms }
  T2: { from: vdd.up, to: video.on, min: 0, max: 50, unit: ms }
  T3: { from: video.on, to: backlight.on, min: 450, unit: ms }
  T4: { from: backlight.off, to: video.off, min: 90, unit: ms }
  T5: { from: video.off, to: vdd.off, min: 0, max: 50, unit: ms }
  T6: { from: vdd.off, to: vdd.on, min: 1000, unit: ms } # Into the next power cycle.

# If the panel has registers:
# registers:
#   bus: { kind: i2c, address: 0x2C } # 7 bits, without the read/write bit.
#   map:
#     pattern:
#       address: 0x10
#       access: write # write, read or read_write
#       fields:
#         state: { bytes: 0, bits: 0, values: { hidden: 0, shown: 1 }, default: hidden }

# What the datasheet's prose warns of:
# precautions: [Never plug the connector under power.]

# Each place where this file departs from the datasheet. Every output repeats them.
# erratum: printed wrong. inferred: its meaning is deduced. assumed: not printed. missing: left out.
caveats:
  - kind: assumed
    at: model
    why: This file still holds the starter's invented values. Delete this caveat when none is left.
