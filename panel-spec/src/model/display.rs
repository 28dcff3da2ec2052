use panel_runtime::units::{
    Micros, Millidegrees, Milligrams, Milliinches, Millinits, Millipercent, Nanometres, Ratio,
};

use super::*;

section! {
    Display "a map with `resolution`" {
        /// The number of pixels.
        resolution: Resolution = "{ width: 1920, height: 1080 }",
        /// The size of the picture.
        active_area: Option<Size> = "{ width: 476.64, height: 268.11, unit: mm }",
        /// The size of one whole pixel.
        pixel_pitch: Option<Size> = "{ width: 0.24825, height: 0.24825, unit: mm }",
        /// The diagonal of the picture.
        diagonal: Option<Row<Milliinches>> = "21.5 in",
        /// The kind of matrix.
        technology: Option<Text> = "a-Si TFT",
        /// The order of the sub-pixels.
        arrangement: Option<Text> = "RGB vertical stripe",
        /// The colour of a pixel that isn't driven.
        normally: Option<Text> = "black",
        /// The treatment of the surface.
        surface: Option<Text> = "anti-glare",
        /// The haze of the surface.
        haze: Option<Row<Millipercent>> = "11 percent",
        /// How it may be mounted.
        orientation: Option<Text> = "landscape or portrait",
    }

    Resolution "a map with `width` and `height`" {
        /// Pixels a line, over all links.
        width: Number = "1920",
        /// Lines a frame.
        height: Number = "1080",
    }

    Size "a map with `width`, `height` and `unit`" {
        /// The width.
        width: Row<Side> = "476.64",
        /// The height.
        height: Row<Side> = "268.11",
        /// The depth.
        depth: Option<Row<Side>> = "{ typ: 2.9, max: 3.2 }",
        /// The unit of these lengths.
        unit: UnitOf<Nanometres> = "mm",
    }

    Mechanical "a map of sizes" {
        /// The outline of the module.
        outline: Option<Size> = "{ width: 760, height: 450, depth: 46.9, unit: mm }",
        /// The opening of the bezel.
        bezel_opening: Option<Size> = "{ width: 703.6, height: 398.3, unit: mm }",
        /// The mass.
        weight: Option<Row<Milligrams>> = "5300 g",
    }

    Optical "a map of optical data" {
        /// The luminance of white, at the centre.
        luminance: Option<Row<Millinits>> = "{ min: 360, typ: 450, unit: cd/m2 }",
        /// The highest luminance on the screen over the lowest.
        luminance_variation: Option<Row<Ratio>> = "{ max: 1.3 }",
        /// The lowest luminance on the screen over the highest.
        uniformity: Option<Row<Millipercent>> = "{ min: 75, typ: 80, unit: percent }",
        /// The contrast ratio.
        contrast: Option<Row<Ratio>> = "{ min: 3200, typ: 4000 }",
        /// The response time.
        response_time: Option<Row<Micros>> = "{ typ: 6.5, unit: ms, note: grey to grey }",
        /// The colour gamut.
        gamut: Option<Row<Millipercent>> = "{ typ: 72, unit: percent, note: of NTSC }",
        /// The crosstalk.
        crosstalk: Option<Row<Millipercent>> = "{ max: 4, unit: percent }",
        /// The colour points, in CIE 1931 coordinates.
        chromaticity: Option<Chromaticity> = "{ white: { x: 0.28, y: 0.29 }, tolerance: 0.03 }",
        /// The viewing angles.
        viewing_angle: Option<ViewingAngle> = "{ left: 89 deg, right: 89 deg }",
    }

    Chromaticity "a map of colour points" {
        /// The red primary.
        red: Option<ColorPoint> = "{ x: 0.64, y: 0.33 }",
        /// The green primary.
        green: Option<ColorPoint> = "{ x: 0.29, y: 0.6 }",
        /// The blue primary.
        blue: Option<ColorPoint> = "{ x: 0.15, y: 0.06 }",
        /// The white point.
        white: Option<ColorPoint> = "{ x: 0.28, y: 0.29 }",
        /// How far each coordinate may lie from its typical value.
        tolerance: Option<Row<Ratio>> = "0.03",
    }

    ColorPoint "a map with `x` and `y`" {
        /// The x coordinate.
        x: Row<Ratio> = "0.64",
        /// The y coordinate.
        y: Row<Ratio> = "0.33",
    }

    ViewingAngle "a map of angles" {
        /// The viewing angle to the left.
        left: Option<Row<Millidegrees>> = "{ min: 80, typ: 88, unit: deg }",
        /// The viewing angle to the right.
        right: Option<Row<Millidegrees>> = "89 deg",
        /// The viewing angle upwards.
        up: Option<Row<Millidegrees>> = "89 deg",
        /// The viewing angle downwards.
        down: Option<Row<Millidegrees>> = "89 deg",
        /// The contrast ratio at which the angles are measured.
        at_contrast: Option<Row<Ratio>> = "10",
    }
}
