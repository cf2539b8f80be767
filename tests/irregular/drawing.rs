//! Seeded irregular floors, as model files, so that any of them can be run again by hand.

use base::Point;

use crate::random_floors::Dice;

fn xy(at: Point) -> String {
    format!("[{:.3}, {:.3}]", at.x, at.y)
}

fn ring(corners: &[Point]) -> String {
    format!("[{}]", corners.iter().map(|&corner| xy(corner)).collect::<Vec<_>>().join(", "))
}

fn rectangle(centre: Point, size: Point) -> String {
    ring(&base::plane::rectangle(centre, size))
}

/// Two bays by two, with every column off the grid and skew edges. By chance it has a wall or a
/// core in place of the middle column, a balcony, a recess, a band, a transfer column and a shaft.
/// Floors with an odd seed have given steel, and each pair of seeds takes the next code.
pub fn irregular_floor(seed: u32) -> String {
    let mut dice = Dice::new(seed);
    let span = dice.point(4.8, 6.5);
    let thickness = (span.max_element() / 27.0 * 100.0).round() / 100.0;
    let places: Vec<Point> = (0..9)
        .map(|index| {
            span * Point::new(f64::from(index % 3), f64::from(index / 3)) + dice.point(-0.5, 0.5)
        })
        .collect();
    let middle = places[4];

    let corners = base::plane::rectangle(span, 2.0 * span).into_iter();
    let mut outline: Vec<Point> =
        corners.map(|corner| corner + (corner - span).signum() * dice.point(0.8, 1.2)).collect();
    if dice.chance(0.4) {
        let [from, to] = [dice.between(0.15, 0.35), dice.between(0.55, 0.8)]
            .map(|share| outline[0].lerp(outline[1], share));
        let out = Point::new(0.0, -dice.between(0.6, 1.2));
        outline.splice(1..1, [from, from + out, to + out, to]);
    }

    let mut columns = Vec::new();
    let mut members = String::new();
    let support = dice.between(0.0, 1.0);
    for (index, &at) in places.iter().enumerate() {
        if index != 4 || support < 0.5 {
            columns.push(format!(
                "{{name: P{}, at: {}, size: {}}}",
                index + 1,
                xy(at),
                xy(dice.point(0.35, 0.55))
            ));
        }
    }
    if support >= 0.75 {
        let path = rectangle(middle, dice.point(2.0, 3.0));
        members += &format!("cores: [{{name: K, path: {path}, closed: true, thickness: 0.2}}]\n");
    } else if support >= 0.5 {
        let half = Point::from_angle(dice.one_of(&[0.0, 0.5, std::f64::consts::FRAC_PI_2]))
            * dice.between(1.0, 1.8);
        members += &format!(
            "walls: [{{name: W, from: {}, to: {}, thickness: 0.2}}]\n",
            xy(middle - half),
            xy(middle + half)
        );
    }
    if dice.chance(0.3) {
        let size = Point::new(dice.between(0.9, 1.4), thickness + 0.1);
        members += &format!(
            "beams: [{{name: B, from: {}, to: {}, size: {}}}]\n",
            xy(places[7]),
            xy(places[8]),
            xy(size)
        );
    }

    let in_bay = |dice: &mut Dice, bay: Point| span * (bay + dice.point(0.4, 0.6));
    let mut slab = format!("outline: {}, thickness: {thickness}", ring(&outline));
    if dice.chance(0.4) {
        let recess = rectangle(in_bay(&mut dice, Point::Y), dice.point(1.5, 2.6));
        slab += &format!(
            ", zones: [{{name: Z, outline: {recess}, thickness: {:.2}}}]",
            (thickness - 0.04).max(0.16)
        );
    }
    let shaft = rectangle(in_bay(&mut dice, Point::ZERO), dice.point(0.5, 1.6));
    slab += &format!(", openings: [{{name: S, outline: {shaft}}}]");
    let mut permanent = format!("{{area: {:.2}}}", dice.between(1.0, 2.0));
    if dice.chance(0.4) {
        permanent += &format!(
            ", {{point: {:.0}, at: {}, size: 0.3}}",
            dice.between(30.0, 90.0),
            xy(in_bay(&mut dice, Point::X))
        );
    }
    if seed % 2 == 1 {
        let mesh = |bar: f64| {
            format!("{{x: {{bar: {bar}, spacing: 0.125}}, y: {{bar: {bar}, spacing: 0.125}}}}")
        };
        members += &format!("reinforcement: {{bottom: {}, top: {}}}\n", mesh(12.5), mesh(16.0));
    }
    let code = ["nbr6118-2023", "ec2-2004", "aci318-2019", "nbr6118-2026"][seed as usize / 2 % 4];
    format!(
        "code: {code}\nconcrete: {{fck: 35}}\nslab: {{{slab}}}\nstorey: {{below: 3, above: 3}}\ncolumns: [{}]\n{members}\
         load_cases:\n- {{name: dead, kind: permanent, loads: [{permanent}]}}\n\
         - {{name: live, kind: variable, loads: [{{area: {:.2}}}]}}\n",
        columns.join(", "),
        dice.between(1.5, 3.0),
    )
}
