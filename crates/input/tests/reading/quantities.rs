use flatslab_input::measures::*;

use crate::{assert_near, assert_refused};

/// The factors are those of NIST Special Publication 811, appendix B.
#[test]
fn units_convert_as_nist_gives_them() {
    let cases = [
        (THICKNESS, "10 in", 0.254),
        (SPAN, "20'-6\"", 6.2484),
        (SPAN, "20 ft 6 in", 6.2484),
        (FORCE, "189 kip", 189.0 * 4.448_222),
        (FORCE, "2 tf", 19.6133),
        (MOMENT, "315 kip-in", 315.0 * 0.112_984_8),
        (MOMENT, "10 ft-kips", 13.558_18),
        (MOMENT, "250 kN·cm", 2.5),
        (MOMENT, "3 KNm", 3.0),
        (PRESSURE, "50 psf", 50.0 * 0.047_880_26),
        (PRESSURE, "0.2 tf/m2", 1.961_33),
        (PRESSURE, "2,5 kN/m²", 2.5),
        (CONCRETE_STRENGTH, "4000 psi", 4000.0 * 6.894_757),
        (CONCRETE_STRENGTH, "300 kgf/cm2", 300.0 * 98.0665),
        (CONCRETE_STRENGTH, "30 N/mm²", 30e3),
        (LINE_LOAD, "100 plf", 1.459_390),
        (STEEL_AREA, "7.5 cm2", 7.5e-4),
        (SHARE, "1.44 %", 0.0144),
        (AGE, "2 weeks", 14.0),
        (BAR, "12.5", 0.0125),
    ];
    for (measure, text, expected) in cases {
        assert_near(measure.parse(text).unwrap(), expected);
    }
}

#[test]
fn classes_give_their_strengths() {
    for (text, mpa) in [("C30", 30.0), ("c 30", 30.0), ("C30/37", 30.0)] {
        assert_near(CONCRETE_STRENGTH.parse(text).unwrap(), mpa * 1e3);
    }
    for (text, mpa) in
        [("CA-50", 500.0), ("CA60", 600.0), ("B500B", 500.0), ("Grade 60", 413.685_4)]
    {
        assert_near(STEEL_STRENGTH.parse(text).unwrap(), mpa * 1e3);
    }
}

#[test]
fn either_decimal_mark_is_read_where_it_is_plain() {
    let cases = [
        ("0,25", 0.25),
        ("0,250", 0.25),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1 234,5", 1234.5),
    ];
    for (text, expected) in
        cases.into_iter().chain([("−3", -3.0), ("1.5e2", 150.0), (".5", 0.5), ("26.072", 26.072)])
    {
        assert_near(NUMBER.parse(text).unwrap(), expected);
    }
    assert_refused(CONCRETE_STRENGTH.parse("4,000 psi"), &["ambiguous", "4000"]);
}

#[test]
fn an_implausible_value_suggests_its_unit() {
    assert_refused(THICKNESS.parse("25"), &["did you mean 25 cm?"]);
    assert_refused(THICKNESS.parse("250"), &["did you mean 250 mm?"]);
    assert_refused(COVER.parse("25"), &["did you mean 25 mm?"]);
    assert_refused(MODULUS.parse("26"), &["did you mean 26 GPa?"]);
    assert_refused(CONCRETE_STRENGTH.parse("4000"), &["did you mean 4000 psi?"]);
    assert_refused(THICKNESS.parse("25 kN"), &["`kN` is not a unit that fits"]);
}

#[test]
fn only_finite_numbers_are_read() {
    for text in [".nan", "NaN", ".inf", "-inf", "1e999", "", "-", ".", "1.2.3", "1..2", "0x10"] {
        assert!(NUMBER.parse(text).is_err(), "{text}");
    }
}
