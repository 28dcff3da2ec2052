//! Reads the model's text into values, and reports what can't be read.

use panel_runtime::Range;
use panel_runtime::units::Scale;

use crate::finding::{Findings, Place, Problem};
use crate::model::{Cells, Choice, Choose, Number, Row, Text};
use crate::quantity::{GivenUnit, split_multiplier};
use crate::{KeyPath, Measured, Name, Quantity, number, printed};

const MAX_NAME: usize = 64;
pub(super) const KEYS: [&str; 3] = ["min", "typ", "max"];

pub(super) fn text(text: &Option<Text>) -> Option<String> {
    text.as_ref().map(|text| text.0.clone()).filter(|text| !text.is_empty())
}

/// The value of a rating. What is wrong with it is for [`super::ratings`] to report.
pub(super) fn value<T: Measured>(row: Option<&Row<T>>) -> Range<T> {
    row.and_then(|row| Findings::default().row(&KeyPath::default(), row)).unwrap_or(Range::ANY)
}

pub(super) fn typed<T: Measured>(range: Range<i64>) -> Range<T> {
    let cell = |cell: Option<i64>| cell.and_then(T::from_raw);
    Range { min: cell(range.min), typ: cell(range.typ), max: cell(range.max) }
}

/// A row's unit. It may be left out if each cell has its own, and then is that of the first.
pub(super) fn unit_spelling<'a>(unit: Option<&'a Text>, cells: [&'a Option<Number>; 3]) -> &'a str {
    let mut own =
        (cells.into_iter().flatten()).map(|cell| split_multiplier(number::split_unit(&cell.0).1).1);
    match unit {
        Some(unit) => &unit.0,
        None if own.clone().any(str::is_empty) => "",
        None => own.next().unwrap_or(""),
    }
}

impl Findings {
    /// A name that code is made from. `path` ends in it, or holds it.
    pub(super) fn name(&mut self, path: &KeyPath, text: &str) -> Name {
        let place = || {
            if path.keys().last().is_some_and(|key| key == text) {
                Place::Key(path.clone())
            } else {
                path.into()
            }
        };
        if !text.contains(char::is_alphanumeric) {
            self.error(
                place(),
                format!("the name `{text}` has no letter or digit"),
                "generated code is named after it, so give it one",
            );
        } else if text.contains(['\n', '\t']) {
            self.error(place(), "this name holds a line break or a tab", "keep it to one line");
        } else if text.chars().count() > MAX_NAME {
            self.error(
                place(),
                format!("this name has {} characters", text.chars().count()),
                format!("keep it to {MAX_NAME}"),
            );
        }
        // A name is copied for each pin of a run, so a huge one must end here.
        Name::new(&text[..text.floor_char_boundary(16 * MAX_NAME)])
    }

    pub(super) fn choice<T: Choose>(&mut self, path: &KeyPath, choice: &Choice<T>) -> Option<T> {
        let value = choice.get();
        if value.is_none() {
            self.unknown(path, "value", &choice.0, T::WORDS, "the format has no word for it");
        }
        value
    }

    pub(super) fn optional_choice<T: Choose>(
        &mut self,
        path: &KeyPath,
        choice: &Option<Choice<T>>,
    ) -> Option<T> {
        self.choice(path, choice.as_ref()?)
    }

    pub(super) fn whole(&mut self, path: &KeyPath, number: &Number, max: u32) -> Option<u32> {
        self.accept(path, number::whole(&number.0, max))
    }

    pub(super) fn row<T: Measured>(&mut self, path: &KeyPath, row: &Row<T>) -> Option<Range<T>> {
        self.cells(path, &row.0, Some(T::QUANTITY)).map(|(range, _)| typed(range))
    }

    /// Without a `quantity`, the row's unit decides what it measures.
    pub(super) fn cells(
        &mut self,
        path: &KeyPath,
        cells: &Cells,
        quantity: Option<Quantity>,
    ) -> Option<(Range<i64>, GivenUnit)> {
        if let Some(resolved) = cells.resolved.get() {
            return Some((resolved.range, resolved.unit));
        }
        let unit = self.row_unit(path, cells.unit.as_ref(), cells.numbers(), quantity)?;
        let range = self.ordered(path, cells.numbers(), unit.scale(), &|text| unit.read(text))?;
        Some((range, unit))
    }

    /// As [`unit`](Self::unit), for a row whose cells may bring their own.
    pub(super) fn row_unit(
        &mut self,
        path: &KeyPath,
        unit: Option<&Text>,
        cells: [&Option<Number>; 3],
        quantity: Option<Quantity>,
    ) -> Option<GivenUnit> {
        let implied = if quantity == Some(Quantity::Millipercent) { "%" } else { "" };
        self.refuse_tolerances(path, cells, unit.map_or(implied, |unit| &unit.0))?;
        let is_empty = unit.is_none() && cells.iter().all(|cell| cell.is_none());
        let any = quantity.filter(|_| is_empty).and_then(|quantity| quantity.symbols().next());
        let spelling = any.unwrap_or(unit_spelling(unit, cells));
        self.unit(path, Some(&Text(spelling.to_owned())), quantity)
    }

    /// Comes before the unit, since that of `3.3 V ±5%` can't be made out.
    pub(super) fn refuse_tolerances(
        &mut self,
        path: &KeyPath,
        cells: [&Option<Number>; 3],
        unit: &str,
    ) -> Option<()> {
        let errors = self.errors();
        for (key, Number(text)) in
            KEYS.iter().zip(cells).filter_map(|(key, cell)| Some((key, cell.as_ref()?)))
        {
            if let Some(help) = printed::tolerance_help(text, unit) {
                self.error(path.join(key), format!("`{text}` is not a number"), help);
            }
        }
        (self.errors() == errors).then_some(())
    }

    pub(super) fn unit(
        &mut self,
        path: &KeyPath,
        unit: Option<&Text>,
        quantity: Option<Quantity>,
    ) -> Option<GivenUnit> {
        let spelling = unit.map_or("", |unit| &unit.0);
        let unit = quantity
            .map_or_else(|| Quantity::any_unit(spelling), |quantity| quantity.unit(spelling));
        unit.map_err(|problem| self.error(path.join("unit"), problem.message, problem.help)).ok()
    }

    /// Reads min, typ and max, and checks their order.
    pub(super) fn ordered(
        &mut self,
        path: &KeyPath,
        cells: [&Option<Number>; 3],
        scale: Scale,
        read: &dyn Fn(&str) -> Result<i64, Problem>,
    ) -> Option<Range<i64>> {
        let errors = self.errors();
        let [min, typ, max] = [0, 1, 2].map(|index| {
            let value = read(&cells[index].as_ref()?.0);
            value
                .map_err(|problem| {
                    self.error(path.join(KEYS[index]), problem.message, problem.help)
                })
                .ok()
        });
        self.check_order(path, Range { min, typ, max }, scale);
        (self.errors() == errors).then_some(Range { min, typ, max })
    }

    pub(super) fn check_order(&mut self, path: &KeyPath, range: Range<i64>, scale: Scale) {
        let values = [range.min, range.typ, range.max];
        let disorder = [(0, 1), (1, 2), (0, 2)].into_iter().find_map(|(lower, upper)| {
            values[lower]
                .zip(values[upper])
                .filter(|(low, high)| low > high)
                .map(|(low, high)| (KEYS[lower], low, KEYS[upper], high))
        });
        if let Some((lower, low, upper, high)) = disorder {
            let swapped = [range.max, range.typ, range.min];
            // Only a rail is printed so, and only its absolute limits reach across zero.
            let is_by_magnitude = scale.symbol().ends_with(['V', 'A'])
                && swapped.iter().flatten().is_sorted()
                && (values.iter().flatten().all(|&value| value <= 0)
                    || path.keys().last().is_some_and(|key| key == "absolute"));
            let help = if low / 100 > high && high > 0 {
                "one of the two is probably 1000 times off: all cells of a row share its unit"
                    .to_owned()
            } else if high < 0 && low <= high.saturating_abs() && is_by_magnitude {
                "check the signs; if the datasheet goes by magnitude, swap the keys `min` and `max`: here `min` is the most negative".to_owned()
            } else {
                "check the columns; if the datasheet prints it so, correct it and add an `erratum` caveat".to_owned()
            };
            self.error(
                path.join(lower),
                format!("{lower} {} is above {upper} {}", scale.show(low), scale.show(high)),
                help,
            );
        }
    }
}
