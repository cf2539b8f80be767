//! A pocket calculator for the printed steps.

/// # Panics
/// On anything that is not arithmetic, such as a name that was left without its number.
pub fn evaluate(text: &str) -> f64 {
    let compact = text.replace(' ', "");
    let mut rest = compact.as_str();
    let value = sum(&mut rest);
    assert!(rest.is_empty(), "cannot read `{rest}` in `{text}`");
    value
}

fn eat(rest: &mut &str, token: &str) -> bool {
    rest.strip_prefix(token).map(|after| *rest = after).is_some()
}

fn sum(rest: &mut &str) -> f64 {
    let mut value = if eat(rest, "−") { -product(rest) } else { product(rest) };
    loop {
        match () {
            () if eat(rest, "+") => value += product(rest),
            () if eat(rest, "−") => value -= product(rest),
            () => return value,
        }
    }
}

fn product(rest: &mut &str) -> f64 {
    let mut value = power(rest);
    loop {
        match () {
            () if eat(rest, "×") => value *= power(rest),
            () if eat(rest, "/") => value /= power(rest),
            () => return value,
        }
    }
}

fn power(rest: &mut &str) -> f64 {
    let base = atom(rest);
    if eat(rest, "^") { base.powf(atom(rest)) } else { base }
}

fn atom(rest: &mut &str) -> f64 {
    let mut list = |opening: &str, closing: &str| {
        eat(rest, opening).then(|| {
            let mut values = vec![sum(rest)];
            while eat(rest, ";") {
                values.push(sum(rest));
            }
            assert!(eat(rest, closing), "no `{closing}` before `{rest}`");
            values.into_iter()
        })
    };
    let bracketed = (list("min(", ")").and_then(|values| values.reduce(f64::min)))
        .or_else(|| list("max(", ")")?.reduce(f64::max))
        .or_else(|| list("√(", ")")?.next().map(f64::sqrt))
        .or_else(|| list("|", "|")?.next().map(f64::abs))
        .or_else(|| list("(", ")")?.next());
    bracketed.or_else(|| eat(rest, "π").then_some(std::f64::consts::PI)).unwrap_or_else(|| {
        let (number, after) = rest
            .split_at(rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len()));
        *rest = after;
        number.parse().unwrap_or_else(|_| panic!("no number before `{after}`"))
    })
}
