//! The option `allow`, in the tolerant calls.

use feen::ErrorCode::{self, *};
use feen::Options;

use crate::game;

fn findings(text: &str, options: &Options) -> Vec<ErrorCode> {
    feen::check_text(text, None, options).unwrap().iter().map(feen::Error::code).collect()
}

#[test]
fn only_the_findings_that_are_allowed_are_left_out() {
    let fen = "P3k3/8/8/8/8/8/8/8 w - - 0 1";
    let allowing = |codes: &[ErrorCode]| game("chess").with_allow(codes.to_vec()).unwrap();
    assert_eq!(findings(fen, &allowing(&[])), [KingCount, PawnOnBackRank]);
    assert_eq!(findings(fen, &allowing(&[KingCount])), [PawnOnBackRank]);
    assert_eq!(findings(fen, &allowing(&[PawnOnBackRank, KingCount])), []);

    let read = |codes: &[ErrorCode]| feen::read_chess(fen, None, &allowing(codes));
    assert_eq!(read(&[KingCount]).unwrap_err().code(), PawnOnBackRank);
    assert_eq!(read(&[KingCount, PawnOnBackRank]).unwrap().chess.pieces[0][0], 1 << 56);
}

#[test]
fn an_allowed_finding_hides_no_other() {
    let options = game("shogi").with_allow([TooManyOfAKind]).unwrap();
    assert_eq!(findings("4k^4/9/9/9/9/9/9/9/4K^4 3r/ J/j", &options), [WrongHand]);
}

#[test]
fn the_view_still_refuses_what_it_cannot_hold() {
    let options = game("chess").with_allow([ForeignPiece, BoardSize]).unwrap();
    let code = |text| feen::read_chess(text, None, &options).unwrap_err().code();
    assert_eq!(code("4k3/8/8/8/8/8/8/Z3K3 w - - 0 1"), ForeignPiece);
    assert_eq!(code("k^2/2K^ / W/w"), BoardSize);
}

#[test]
fn each_finding_and_no_other_code_can_be_allowed() {
    for &code in ErrorCode::ALL {
        let refusal = Options::new().with_allow([code]).err().map(|error| error.code());
        assert_eq!(refusal, (code.rule() != "11.5").then_some(InvalidOption), "{code}");
        assert_eq!(code.name().parse(), Ok(code));
    }
    assert!("king".parse::<ErrorCode>().is_err());
}
