//! Each FEEN fault's code, place and advice. `«»` marks the offending token.

use feen::ErrorCode::{self, *};

use crate::{assert_faults, project_file};

#[track_caller]
fn assert_refused(rows: &[(&str, ErrorCode, &str)]) {
    assert_faults(|text| feen::validate(text), rows);
}

#[test]
fn characters_and_whitespace() {
    assert_refused(&[
        ("K«’» / C/c", NonAscii, "write `'`"),
        ("«\u{feff}»8 / C/c", NonAscii, "byte-order mark"),
        ("8«\u{a0}»/ C/c", NonAscii, "plain space"),
        ("«♔» / C/c", NonAscii, "U+2654"),
        ("8 / C/c«\n»", Whitespace, "line break"),
        ("8«\t»/ C/c", Whitespace, "`\\t`"),
        ("«  »8 / C/c", Whitespace, "before"),
        ("8 / C/c« »", Whitespace, "after"),
        ("8 «  »/ C/c", Whitespace, "exactly one space"),
    ]);
    let error = feen::validate(b"8/\xe9 / C/c").unwrap_err();
    assert_eq!((error.code(), error.span()), (NonAscii, 2..3));
}

#[test]
fn fields() {
    assert_refused(&[
        ("«»", FieldCount, "empty"),
        ("8«»", FieldCount, "found 1 field,"),
        ("8 /«»", FieldCount, "found 2 fields"),
        ("8 «»C/c", FieldCount, "write `/` for two empty hands"),
        ("8 / C/c «x y»", FieldCount, "found 5 fields"),
    ]);
}

#[test]
fn piece_placement() {
    assert_refused(&[
        ("«//»a / C/c", EmptySegment, "start"),
        ("a/b«//» / C/c", EmptySegment, "end"),
        ("a«0» / C/c", EmptyCount, "at least 1"),
        ("8/«008» / C/c", EmptyCount, "write `8`"),
        ("K^«+» / C/c", PieceToken, "write `+K^`"),
        ("«+»1 / C/c", PieceToken, "followed by a piece's letter"),
        ("a«+»-K / C/c", PieceToken, "at most one"),
        ("K'«^» / C/c", PieceToken, "write `K^'`"),
        ("K^«^» / C/c", PieceToken, "at most one"),
        ("K^'«'» / C/c", PieceToken, "at most one"),
        ("1«^» / C/c", PieceToken, "must follow"),
        ("8/2«*» / C/c", PieceToken, "not a piece"),
        ("8/«\0» / C/c", PieceToken, "stray NUL"),
    ]);
}

#[test]
fn hands() {
    assert_refused(&[
        ("8 «P» C/c", HandsDelimiter, "no `/`"),
        ("8 P/p«/» C/c", HandsDelimiter, "second"),
        ("8 /2B«1»+P C/c", HandCount, "write `+P`"),
        ("8 «0»P/ C/c", HandCount, "at least 2"),
        ("8 «01»P/ C/c", HandCount, "remove"),
        ("8 /«02»P C/c", HandCount, "write `2`"),
        ("8 P«12»/ C/c", HandCount, "no piece"),
        ("8 /«2» C/c", HandCount, "no piece"),
        ("8 2«*»/ C/c", PieceToken, "not a piece"),
        ("8 /P«-» C/c", PieceToken, "write `-P`"),
    ]);
}

#[test]
fn style_turn() {
    assert_refused(&[
        ("8 / «C»", StyleDelimiter, "no `/`"),
        ("8 / C/«/»c", StyleDelimiter, "second"),
        ("8 / C/«»", StyleToken, "missing"),
        ("8 / «CHESS»/chess", StyleToken, "write `C`"),
        ("8 / C/«+c»", StyleToken, "not `+c`"),
        ("8 / «C/S»", StyleCase, "same case"),
        ("8 / «c/s»", StyleCase, "same case"),
    ]);
}

#[test]
fn canonicality() {
    assert_refused(&[
        ("8/8 B«2P»/ C/c", HandOrder, "larger counts come first: write `2PB`"),
        ("8/8 /2B«10P» C/c", HandOrder, "write `10P2B`"),
        ("8/8 B«a»/ C/c", HandOrder, "alphabetical"),
        ("8/8 a«A»/ C/c", HandOrder, "uppercase"),
        ("8/8 +P«-P»/ C/c", HandOrder, "`-`, `+`, no modifier"),
        ("8/8 P^«P'»/ C/c", HandOrder, "without `^`"),
        ("8/8 3P2B«P»/ C/c", HandAggregation, "write `4P2B`"),
        ("8 99999999998A«99999999999B»/ C/c", HandOrder, "larger counts"),
    ]);
    let fixed = |text| feen::validate(text).unwrap_err().message().contains("write");
    assert!(fixed("8 B65535P/ C/c") && !fixed("8 B65536P/ C/c"), "no board could hold that hand");
}

#[test]
fn coherence() {
    assert_refused(&[
        ("«a»//b / C/c", Incoherent, "the part `a` has no `/`, but every part beside a `//`"),
        ("a/b//«c» / C/c", Incoherent, "`c` has no `/`"),
        ("a/b//«c»//d/e / C/c", Incoherent, "`c` has no `/`"),
        ("«a/b»///c/d / C/c", Incoherent, "no `//`, but every part beside a `///`"),
        ("a/b//c/d///«e/f» / C/c", Incoherent, "no `//`"),
        ("a/b//«c»///d/e//f/g / C/c", Incoherent, "no `/`,"),
        (&format!("«a»{}b / C/c", "/".repeat(64)), Incoherent, "no group of 63 slashes"),
        (&format!("«a»{}b / C/c", "/".repeat(100)), Incoherent, "no group of 99 slashes"),
    ]);
}

#[test]
fn cardinality() {
    assert_refused(&[
        ("K^k^ «2K^»/2k^ S/s", TooManyPieces, "6 pieces, counting both hands, but only 2 squares"),
        ("8/8 8P/8p«b» G/g", TooManyPieces, "17 pieces"),
        ("8 «4294967297P»/ G/g", TooManyPieces, "at least 4294967295"),
    ]);
}

#[test]
fn the_lowest_section_is_reported() {
    for (text, rule) in [
        ("a//65536 B99999P/ C/C", "11.1"),
        ("a//65536 B99999P/ C/c", "11.2"),
        ("a//65536 99999PB/ C/c", "11.3"),
        ("a/65536 99999PB/ C/c", "limit"),
        ("a/65535 99999PB/ C/c", "11.4"),
    ] {
        assert_eq!(feen::validate(text).unwrap_err().code().rule(), rule, "{text}");
    }
}

#[test]
fn every_code_is_documented() {
    let page = project_file("docs/errors.md");
    for code in ErrorCode::ALL {
        assert!(page.contains(&format!("| {} | `{code}` |", code.number())), "{code}");
    }
}
