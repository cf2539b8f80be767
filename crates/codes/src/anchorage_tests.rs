//! Anchorage against published tables and peers. Lengths are in mm.

use base::{Code, Stress};
use model::{Concrete, Steel};

use crate::{AnchoredBar, FloorCode, floor_code};

fn code(code: Code, fck: f64, fyk: f64) -> Box<dyn FloorCode> {
    let mut steel = Steel::default();
    steel.fyk = Stress::from_mpa(fyk);
    floor_code(code, &Concrete::new(Stress::from_mpa(fck)), &steel).unwrap()
}

fn low(millimetres: f64) -> AnchoredBar {
    AnchoredBar {
        diameter: millimetres / 1e3,
        height: 0.03,
        thickness: 0.4,
        cover: 0.025,
        gap: 0.15,
    }
}

fn high(millimetres: f64) -> AnchoredBar {
    AnchoredBar { height: 0.37, ..low(millimetres) }
}

#[track_caller]
fn assert_length(metres: f64, millimetres: f64) {
    assert!((metres * 1e3 - millimetres).abs() < 0.1, "{metres} is not {millimetres}");
}

#[test]
fn nbr_agrees_with_bastoss_table_and_open6118() {
    let nbr = |fck| code(Code::Nbr2023, fck, 500.0);
    assert_length(nbr(25.0).anchorage_length(&low(10.0)), 376.7);
    assert_length(nbr(25.0).anchorage_length(&high(10.0)), 538.1);
    assert_length(nbr(30.0).anchorage_length(&low(16.0)), 533.7);
    assert_length(nbr(50.0).anchorage_length(&low(10.0)), 250.0);
    assert_length(nbr(25.0).hooked_length(&low(10.0)), 263.7);
    assert_length(nbr(30.0).lap_length(&low(10.0)), 667.1);
}

#[test]
fn eurocode_2_agrees_with_blue_prints() {
    let ec2 = code(Code::Ec2_2004, 30.0, 500.0);
    assert_length(ec2.anchorage_length(&low(12.0)), 359.2);
    assert_length(ec2.anchorage_length(&high(16.0)), 748.0);
    assert_length(ec2.lap_length(&low(12.0)), 538.8);
}

#[test]
fn aci_agrees_with_its_tables_worked_by_hand() {
    let aci = code(Code::Aci2019, 28.0, 420.0);
    assert_length(aci.anchorage_length(&low(12.7)), 480.0);
    assert_length(aci.anchorage_length(&high(12.7)), 624.0);
    assert_length(aci.lap_length(&low(12.7)), 624.0);
    assert_length(aci.anchorage_length(&low(22.2)), 1036.5);
    assert_length(aci.hooked_length(&low(15.9)), 189.6);
}
