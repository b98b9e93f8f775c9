//! `feen show`.

use super::feen;

#[test]
fn a_board_has_coordinates_hands_and_the_turn() {
    let expected = "\
2  -k^  .   .
1   .  +P   .
    a   b   c

first player, style C, hand: 2×P b
second player, style s, hand: empty
second player to move

";
    assert_eq!(feen(&["show", "-k^2/1+P1 2Pb/ s/C"], "").stdout, expected);
}

#[test]
fn layers_stand_side_by_side_while_they_fit() {
    let narrow = feen(&["show", "a/b//c/d///e/f//g/hi / G/g"], "").stdout;
    assert!(narrow.starts_with("layer 1.1   layer 1.2   layer 2.1   layer 2.2\n2  a        2  c"));
    let wide = feen(&["show", "26/26//26/26 / G/g"], "").stdout;
    assert!(wide.starts_with("layer 1\n") && wide.contains("\nlayer 2\n"), "{wide}");
}
