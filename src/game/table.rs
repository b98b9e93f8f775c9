//! Every game but draughts, each as a row of data.
//!
//! Names and starting positions are those of Fairy-Stockfish's built-in variants, with the other
//! names that Lichess and cutechess use. A game has a class other than `Generic` only if the
//! marks of that class are true in it.

use super::moves::Moves;
use super::rules::Check::*;
use super::rules::{Army, Castles, Check, Class, Rules, Swap};
use super::{Game, GameType, Variant};
use crate::model::{Piece, Style};

const WESTERN: &str = "KQRBNP";

const START: &str = "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1";
const NO_CASTLING: &str = "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w - - 0 1";
const POCKETS: &str = "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR[] w KQkq - 0 1";
const UNKNOWN: &str = "";

const ARMY: Army = Army([8, 2, 2, 2, 1, Army::ANY, 0, 0]);
const HORDE: Army = Army([36, 0, 0, 0, 0, Army::ANY, 0, 0]);
const RACERS: Army = Army([0, 2, 2, 2, 1, Army::ANY, 0, 0]);
const THREE_KNIGHTS: Army = Army([8, 3, 2, 2, 1, Army::ANY, 0, 0]);
const WITH_KING: Army = Army([8, 2, 2, 2, 1, 1, 0, 0]);
const TEN_FILES: Army = Army([10, 2, 2, 2, 1, Army::ANY, 1, 1]);
const ONE_SET: Army = Army([16, 4, 4, 4, 2, Army::ANY, 0, 0]);
const TWO_SETS: Army = Army([32, 8, 8, 8, 4, Army::ANY, 0, 0]);

/// The checks of a game with chess's kings and pawns, and then these.
macro_rules! like_chess {
    ($($more:expr),+) => { &[Kings, PawnRanks, WaitingSide, ChessMarks, $($more),+] };
}

/// For a game with shogi's pieces on another board.
const SMALL_SHOGI: &[Check] = &[Kings, ShogiMarks, WaitingSideIn(Moves::Shogi)];

const ANY: Rules = Rules {
    names: "generic",
    size: None,
    letters: "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    start: UNKNOWN,
    class: Class::Generic,
    castles: Castles::Anywhere,
    mirrors: true,
    swap: Some(Swap::Flip),
    checks: &[],
    renamed: &[],
    synonym: None,
    aliases: &[],
    king: None,
    marks: Piece::ENHANCED | Piece::DERIVED,
    has_pockets: false,
    has_sfen: false,
    style: Style::of(b'G'),
};

type Text = &'static str;

const fn generic(names: Text, size: (usize, usize), letters: Text, start: Text) -> Rules {
    Rules { names, size: Some(size), letters, start, castles: Castles::at(start), ..ANY }
}

/// A game that has no marks, in which each player has exactly one king.
const fn one_king(names: Text, size: (usize, usize), letters: Text, start: Text) -> Rules {
    generic(names, size, letters, start).with_checks(&[Kings])
}

/// A game whose only mark is the `^` of its king.
const fn royal(names: Text, size: (usize, usize), letters: Text, start: Text, style: u8) -> Rules {
    let row = one_king(names, size, letters, start);
    Rules {
        class: Class::King,
        swap: Some(Swap::Turn),
        king: Some(b'K'),
        marks: 0,
        style: Style::of(style),
        ..row
    }
}

const fn chess(names: Text, start: Text) -> Rules {
    Rules {
        class: Class::Chess,
        swap: Some(Swap::Flip),
        checks: like_chess![Armies([&ARMY; 2]), Checkers],
        ..royal(names, (8, 8), WESTERN, start, b'W')
    }
}

const fn house(names: Text, start: Text) -> Rules {
    let checks = like_chess![SharedArmy(&ONE_SET), Checkers];
    Rules { marks: Piece::DERIVED, checks, ..chess(names, start).with_pockets() }
}

const fn atomic(names: Text, start: Text) -> Rules {
    Rules {
        class: Class::Rights,
        checks: &[PawnRanks, ChessMarks, Armies([&ARMY; 2])],
        ..chess(names, start)
    }
}

const fn antichess(names: Text, start: Text) -> Rules {
    Rules {
        king: None,
        // Fairy-Stockfish marks a king that was a pawn, since it cannot castle.
        marks: Piece::DERIVED,
        checks: &[PawnRanks, ChessMarks, Armies([&WITH_KING; 2])],
        ..atomic(names, start)
    }
}

const fn capablanca(names: Text, start: Text) -> Rules {
    let row = royal(names, (8, 10), "KQCARBNP", start, b'G');
    Rules {
        class: Class::Rights,
        swap: Some(Swap::Flip),
        checks: &[Kings, PawnRanks, ChessMarks, Armies([&TEN_FILES; 2])],
        ..row
    }
}

const fn shogi(names: Text, size: (usize, usize), letters: Text, start: Text) -> Rules {
    Rules {
        marks: Piece::ENHANCED,
        ..royal(names, size, letters, start, b'J').with_pockets().with_sfen()
    }
}

const fn sanki(names: Text, letters: Text, army: &'static [Check]) -> Rules {
    let row = generic(names, (8, 8), letters, UNKNOWN);
    Rules {
        class: Class::Sanki,
        castles: Castles::FromHome,
        checks: army,
        king: Some(b'K'),
        marks: 0,
        ..row
    }
}

static GENERIC: Rules = ANY.with_sfen();

static CHESS: Rules =
    chess("chess, normal, fromposition, chess960, fischerandom, fischerrandom, frc", START);

static CRAZYHOUSE: Rules = house("crazyhouse, zh", POCKETS);

static MAKRUK: Rules = Rules {
    marks: Piece::DERIVED,
    checks: &[Kings, WaitingSideIn(Moves::Makruk)],
    ..royal(
        "makruk",
        (8, 8),
        "KMSNRP",
        "rnsmksnr/8/pppppppp/8/8/PPPPPPPP/8/RNSKMSNR w - - 0 1",
        b'M',
    )
};

static SHOGI: Rules = shogi(
    "shogi",
    (9, 9),
    "KRBGSNLP",
    "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL[] w - - 0 1",
)
.with_checks(&[Kings, Shogi, ShogiMarks, WaitingSideIn(Moves::Shogi)]);

static XIANGQI: Rules = Rules {
    renamed: &[(b'N', b'H'), (b'B', b'E'), (b'K', b'G')],
    synonym: Some((b'S', b'P')),
    king: Some(b'G'),
    checks: &[Kings, Xiangqi, WaitingSideIn(Moves::Xiangqi)],
    ..royal(
        "xiangqi, chinese",
        (10, 9),
        "GAEHRCP",
        "rnbakabnr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/9/RNBAKABNR w - - 0 1",
        b'C',
    )
};

#[rustfmt::skip]
static VARIANTS: &[Rules] = &[
    chess("standard", START).with_castles(Castles::FromHome),
    chess("3check, threecheck", "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 3+3 0 1"),
    chess("5check, fivecheck", "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 5+5 0 1"),
    chess("armageddon", START).with_unequal_sides(),
    chess("horde", "rnbqkbnr/pppppppp/8/1PP2PP1/PPPPPPPP/PPPPPPPP/PPPPPPPP/PPPPPPPP w kq - 0 1").with_checks(&[Horde, WaitingSide, ChessMarks, Armies([&HORDE, &ARMY]), Checkers]).with_unequal_sides(),
    chess("kingofthehill, koth", START),
    chess("misere", START),
    chess("nocastle", NO_CASTLING),
    chess("racingkings", "8/8/8/8/8/8/krbnNBRK/qrbnNBRQ w - - 0 1").with_checks(like_chess![Armies([&RACERS; 2]), NoCheckAtAll]).with_unequal_sides(),
    house("bughouse", POCKETS).with_checks(like_chess![SharedArmy(&TWO_SETS), Checkers]),
    house("chessgi", POCKETS).with_checks(&[Kings, WaitingSide, ChessMarks, SharedArmy(&ONE_SET), Checkers]),
    house("loop", POCKETS),
    house("pocketknight", "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR[Nn] w KQkq - 0 1").with_checks(like_chess![Armies([&THREE_KNIGHTS; 2]), Checkers]),

    atomic("atomic", START),
    // Giveaway and gothic have rows of their own, since they start differently.
    antichess("antichess, suicide", NO_CASTLING),
    antichess("giveaway", START),
    capablanca("capablanca", "rnabqkbcnr/pppppppppp/10/10/10/10/PPPPPPPPPP/RNABQKBCNR w KQkq - 0 1"),
    capablanca("gothic", "rnbqckabnr/pppppppppp/10/10/10/10/PPPPPPPPPP/RNBQCKABNR w KQkq - 0 1"),

    shogi("tsume, tsumeshogi", (9, 9), SHOGI.letters, SHOGI.start).with_checks(&[TsumeKings, Shogi, ShogiMarks, WaitingSideIn(Moves::Shogi)]),
    shogi("checkshogi", (9, 9), "KGNLPSRB", "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL[] w - - 1+1 0 1").with_checks(SHOGI.checks),
    shogi("euroshogi", (8, 8), "KNGPRB", "1nbgkgn1/1r4b1/pppppppp/8/8/PPPPPPPP/1B4R1/1NGKGBN1[] w - - 0 1"),
    shogi("gorogoro", (6, 5), "KGPS", "sgkgs/5/1ppp1/1PPP1/5/SGKGS[] w - - 0 1").with_checks(SMALL_SHOGI),
    shogi("judkins, judkinsshogi", (6, 6), "KGNPSRB", "rbnsgk/5p/6/6/P5/KGSNBR[] w - - 0 1").with_checks(SMALL_SHOGI),
    shogi("kyotoshogi", (5, 5), "KNLPS", "p+nks+l/5/5/5/+LSK+NP[] w - - 0 1").with_aliases(&[(b'T', "+L"), (b'G', "+N"), (b'B', "+S"), (b'R', "+P")]),
    shogi("micro, microshogi", (5, 4), "KLPRB", "kb+r+l/p3/4/3P/+L+RBK[] w - - 0 1"),
    shogi("minishogi, mini", (5, 5), "KGPSRB", "rbsgk/4p/5/P4/KGSBR[] w - - 0 1").with_checks(SMALL_SHOGI),
    shogi("okisakishogi", (10, 10), "KLGPSQRBN", "lnsgkqgsnl/1r6b1/pppppppppp/10/10/10/10/PPPPPPPPPP/1B6R1/LNSGQKGSNL[] w - - 0 1"),
    shogi("torishogi", (7, 7), "KPRLCFS", "rpckcpl/3f3/sssssss/2s1S2/SSSSSSS/3F3/LPCKCPR[] w - - 0 1").without_mirror(),
    shogi("yarishogi", (9, 7), "KRBNP", "rnnkbbr/7/ppppppp/7/7/7/PPPPPPP/7/RBBKNNR[] w - - 0 1"),
    generic("dobutsu, dobutsushogi", (4, 3), "LGCE", "gle/1c1/1C1/ELG[] w - - 0 1").with_pockets().with_sfen().with_aliases(&[(b'K', "L"), (b'R', "G"), (b'B', "E"), (b'P', "C")]).with_turned_board(),
    generic("shoshogi", (9, 9), "KRBNPEGLS", "lnsgkgsnl/1r2e2b1/ppppppppp/9/9/9/PPPPPPPPP/1B2E2R1/LNSGKGSNL w - - 0 1").with_sfen().with_turned_board(),

    one_king("ai-wok", (8, 8), "KRNPAS", "rnsaksnr/8/pppppppp/8/8/PPPPPPPP/8/RNSKASNR w - - 0 1").with_turned_board(),
    one_king("almost", (8, 8), "KRBNPC", "rnbckbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBCKBNR w KQkq - 0 1"),
    one_king("amazon", (8, 8), "KRBNPA", "rnbakbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBAKBNR w KQkq - 0 1"),
    generic("amazons", (10, 10), "Q", "3q2q3/10/10/q8q/10/10/Q8Q/10/10/3Q2Q3 w - - 0 1"),
    one_king("asean", (8, 8), WESTERN, "rnbqkbnr/8/pppppppp/8/8/PPPPPPPP/8/RNBQKBNR w - - 0 1"),
    generic("ataxx", (7, 7), "P", "P5p/7/7/7/7/7/p5P w - - 0 1").with_aliases(&[(b'x', "P"), (b'o', "p")]),
    generic("atomar", (8, 8), WESTERN, START),
    one_king("berolina", (8, 8), WESTERN, START),
    generic("breakthrough", (8, 8), "P", "pppppppp/pppppppp/8/8/8/8/PPPPPPPP/PPPPPPPP w - - 0 1"),
    one_king("cambodian, ouk", (8, 8), "KRNPMS", "rnsmksnr/8/pppppppp/8/8/PPPPPPPP/8/RNSKMSNR w DEde - 0 1").with_turned_board(),
    one_king("capahouse", (8, 10), "KCAQRBNP", "rnabqkbcnr/pppppppppp/10/10/10/10/PPPPPPPPPP/RNABQKBCNR[] w KQkq - 0 1").with_pockets(),
    one_king("caparandom", (8, 10), "KQRBNPAC", "rnabqkbcnr/pppppppppp/10/10/10/10/PPPPPPPPPP/RNABQKBCNR w JAja - 0 1"),
    one_king("centaur", (8, 10), "KQRBNPC", "rcnbqkbncr/pppppppppp/10/10/10/10/PPPPPPPPPP/RCNBQKBNCR w KQkq - 0 1"),
    one_king("chancellor", (9, 9), "KQRBNPC", "rnbqkcnbr/ppppppppp/9/9/9/9/9/PPPPPPPPP/RNBQKCNBR w KQkq - 0 1"),
    one_king("chaturanga", (8, 8), WESTERN, NO_CASTLING),
    one_king("chigorin", (8, 8), "KQRBNPC", "rbbqkbbr/pppppppp/8/8/8/8/PPPPPPPP/RNNCKNNR w KQkq - 0 1").with_unequal_sides(),
    generic("clobber", (6, 5), "P", "PpPpP/pPpPp/PpPpP/pPpPp/PpPpP/pPpPp w - - 0 1"),
    generic("clobber10", (10, 10), "P", "PpPpPpPpPp/pPpPpPpPpP/PpPpPpPpPp/pPpPpPpPpP/PpPpPpPpPp/pPpPpPpPpP/PpPpPpPpPp/pPpPpPpPpP/PpPpPpPpPp/pPpPpPpPpP w - - 0 1"),
    generic("codrus", (8, 8), WESTERN, START),
    one_king("coregal", (8, 8), WESTERN, START),
    one_king("courier", (8, 12), "KRBNPEFMW", "rnebmk1wbenr/1ppppp1pppp1/6f5/p5p4p/P5P4P/6F5/1PPPPP1PPPP1/RNEBMK1WBENR w - - 0 1"),
    one_king("dragon", (8, 8), "KDQRBNP", "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR[Dd] w KQkq - 0 1").with_pockets(),
    generic("duck", (8, 8), WESTERN, START),
    one_king("embassy", (8, 10), "KQRBNPAC", "rnbqkcabnr/pppppppppp/10/10/10/10/PPPPPPPPPP/RNBQKCABNR w KQkq - 0 1"),
    generic("extinction", (8, 8), WESTERN, START),
    one_king("fairy", (8, 8), "KQRBNPACFMS", START),
    generic("flipello", (8, 8), "P", "8/8/8/3pP3/3Pp3/8/8/8[60P60p] w - - 0 1").with_pockets(),
    generic("flipello10", (10, 10), "P", "10/10/10/10/4pP4/4Pp4/10/10/10/10[96P96p] w - - 0 1").with_pockets(),
    generic("flipersi", (8, 8), "P", "8/8/8/8/8/8/8/8[32P32p] w - - 0 1").with_pockets(),
    generic("fox-and-hounds", (8, 8), "FH", "1h1h1h1h/8/8/8/8/8/8/4F3 w - - 0 1").with_unequal_sides(),
    one_king("gardner", (5, 5), WESTERN, "rnbqk/ppppp/5/PPPPP/RNBQK w - - 0 1"),
    one_king("georgian", (8, 8), "KRBNPA", "rnbakbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBAKBNR w - - 0 1"),
    one_king("grand", (10, 10), "KQRBNPAC", "r8r/1nbqkcabn1/pppppppppp/10/10/10/10/PPPPPPPPPP/1NBQKCABN1/R8R w - - 0 1"),
    one_king("grasshopper", (8, 8), "KQRBNPG", "rnbqkbnr/gggggggg/pppppppp/8/8/PPPPPPPP/GGGGGGGG/RNBQKBNR w KQkq - 0 1"),
    one_king("gustav3", (8, 10), "KQRBNPA", "arnbqkbnra/*pppppppp*/*8*/*8*/*8*/*8*/*PPPPPPPP*/ARNBQKBNRA w KQkq - 0 1"),
    one_king("hoppelpoppel", (8, 8), WESTERN, START),
    generic("isolation", (8, 6), "P", "3p2/6/6/6/6/6/6/2P3 w - - 0 1").with_turned_board().without_mirror(),
    generic("isolation7x7", (7, 7), "P", "3p3/7/7/7/7/7/3P3 w - - 0 1"),
    one_king("janggi", (10, 9), "KRBNPAC", "rnba1abnr/4k4/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/4K4/RNBA1ABNR w - - 0 1").with_turned_board(),
    one_king("janggicasual", (10, 9), "KRBNPAC", "rnba1abnr/4k4/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/4K4/RNBA1ABNR w - - 0 1").with_turned_board(),
    one_king("janggimodern", (10, 9), "KRBNPAC", "rnba1abnr/4k4/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/4K4/RNBA1ABNR w - - 0 1").with_turned_board(),
    one_king("janggitraditional", (10, 9), "KRBNPAC", "rnba1abnr/4k4/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/4K4/RNBA1ABNR w - - 0 1").with_turned_board(),
    one_king("janus", (8, 10), "KQRBNPJ", "rjnbkqbnjr/pppppppppp/10/10/10/10/PPPPPPPPPP/RJNBKQBNJR w KQkq - 0 1"),
    generic("jesonmor", (9, 9), "N", "nnnnnnnnn/9/9/9/9/9/9/9/NNNNNNNNN w - - 0 1"),
    generic("joust", (8, 8), "N", "8/8/8/4n3/3N4/8/8/8 w - - 0 1").with_turned_board(),
    one_king("karouk", (8, 8), "KRNPMS", "rnsmksnr/8/pppppppp/8/8/PPPPPPPP/8/RNSKMSNR w DEde - 1+1 0 1").with_turned_board(),
    generic("kinglet", (8, 8), WESTERN, START),
    one_king("knightmate", (8, 8), "KQRBPM", "rmbqkbmr/pppppppp/8/8/8/8/PPPPPPPP/RMBQKBMR w KQkq - 0 1"),
    generic("koedem", (8, 8), WESTERN, POCKETS).with_pockets(),
    one_king("legan", (8, 8), WESTERN, "knbrp3/bqpp4/npp5/rp1p3P/p3P1PR/5PPN/4PPQB/3PRBNK w - - 0 1").with_turned_board().without_mirror(),
    one_king("losalamos", (6, 6), "KQRNP", "rnqknr/pppppp/6/6/PPPPPP/RNQKNR w - - 0 1"),
    one_king("losers", (8, 8), WESTERN, START),
    one_king("makpong", (8, 8), "KRNPMS", "rnsmksnr/8/pppppppp/8/8/PPPPPPPP/8/RNSKMSNR w - - 0 1").with_turned_board(),
    one_king("manchu", (10, 9), "KRBNPACM", "rnbakabnr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/9/9/M1BAKAB2 w - - 0 1").with_unequal_sides(),
    one_king("minixiangqi", (7, 7), "KRNPC", "rcnkncr/p1ppp1p/7/7/7/P1PPP1P/RCNKNCR w - - 0 1").with_turned_board(),
    one_king("modern", (9, 9), "KQRBNPM", "rnbqkmbnr/ppppppppp/9/9/9/9/9/PPPPPPPPP/RNBMKQBNR w KQkq - 0 1").with_turned_board(),
    one_king("newzealand", (8, 8), WESTERN, START),
    one_king("nightrider", (8, 8), WESTERN, START),
    generic("nocheckatomic", (8, 8), WESTERN, START),
    one_king("omicron", (10, 12), "KQRBNPCW", "w**********w/*crnbqkbnrc*/*pppppppppp*/*10*/*10*/*10*/*10*/*PPPPPPPPPP*/*CRNBQKBNRC*/W**********W w KQkq - 0 1"),
    one_king("opulent", (10, 10), "KQRBNPACLW", "rw6wr/clbnqknbla/pppppppppp/10/10/10/10/PPPPPPPPPP/CLBNQKNBLA/RW6WR w - - 0 1"),
    one_king("paradigm", (8, 8), WESTERN, START),
    one_king("pawnback", (8, 8), WESTERN, START),
    one_king("pawnsideways", (8, 8), WESTERN, START),
    one_king("perfect", (8, 8), "KQRBNPCGM", "cmqgkbnr/pppppppp/8/8/8/8/PPPPPPPP/CMQGKBNR w KQkq - 0 1"),
    generic("petrified", (8, 8), WESTERN, START),
    generic("placement", (8, 8), WESTERN, "8/pppppppp/8/8/8/8/PPPPPPPP/8[KQRRBBNNkqrrbbnn] w - - 0 1").with_pockets().with_checks(&[KingsToDrop]).with_castles(Castles::FromHome).without_mirror(),
    one_king("raazuvaa", (8, 8), WESTERN, NO_CASTLING),
    one_king("seirawan, schess", (8, 8), "KEHQRBNP", "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR[EHeh] w KQBCDFGkqbcdfg - 0 1").with_pockets(),
    one_king("shako", (10, 10), "KQRBNPCE", "c8c/ernbqkbnre/pppppppppp/10/10/10/10/PPPPPPPPPP/ERNBQKBNRE/C8C w KQkq - 0 1"),
    one_king("shatar", (8, 8), "KRBNPJ", "rnbjkbnr/ppp1pppp/8/3p4/3P4/8/PPP1PPPP/RNBJKBNR w - - 0 1"),
    one_king("shatranj", (8, 8), WESTERN, "rnbkqbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBKQBNR w - - 0 1"),
    one_king("shouse", (8, 8), "KEHQRBNP", "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR[EHeh] w KQBCDFGkqbcdfg - 0 1").with_pockets(),
    generic("sittuyin", (8, 8), "KSFRNP", "8/8/4pppp/pppp4/4PPPP/PPPP4/8/8[KSSFRRNNkssfrrnn] w - - 0 1").with_pockets().with_checks(&[KingsToDrop]).with_turned_board(),
    generic("snailtrail", (7, 7), "P", "6p/7/7/7/7/7/P6 w - - 0 1").with_turned_board(),
    one_king("sortofalmost", (8, 8), "KQRBNPC", "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBCKBNR w KQkq - 0 1").with_unequal_sides(),
    generic("spartan", (8, 8), "KQRBNPCGHLW", "lgkcckwl/hhhhhhhh/8/8/8/8/PPPPPPPP/RNBQKBNR w KQ - 0 1").with_unequal_sides(),
    one_king("supply", (10, 9), "KBNPCAR", "rnbakabnr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/9/RNBAKABNR[] w - - 0 1").with_pockets().with_turned_board(),
    one_king("tencubed", (10, 10), "KQRBNPACMW", "2cwamwc2/1rnbqkbnr1/pppppppppp/10/10/10/10/PPPPPPPPPP/1RNBQKBNR1/2CWAMWC2 w - - 0 1"),
    generic("threekings", (8, 8), WESTERN, "knbqkbnk/pppppppp/8/8/8/8/PPPPPPPP/KNBQKBNK w - - 0 1"),
    one_king("torpedo", (8, 8), WESTERN, START),
    one_king("troitzky", (10, 10), WESTERN, "****qk****/**rnbbnr**/*pppppppp*/*8*/10/10/*8*/*PPPPPPPP*/**RNBBNR**/****QK**** w - - 0 1"),
    one_king("wolf", (10, 8), "KQRBNPEFSW", "qwfrbbnk/pssppssp/1pp2pp1/8/8/8/8/1PP2PP1/PSSPPSSP/KNBBRFWQ w - - 0 1").with_turned_board(),

    sanki("sanki", "KGQIERBNPFST", &[Sanki(None)]),
    sanki("ogi, ōgi", "KIRBNFT", &[Sanki(Some(Style::of(b'J')))]),
    sanki("xiongqi", "GERBNS", &[Sanki(Some(Style::of(b'C')))]),

    // These are only in cutechess.
    generic("andernach", (8, 8), WESTERN, START),
    generic("antiandernach", (8, 8), WESTERN, START),
    generic("changeover", (8, 8), WESTERN, UNKNOWN),
    generic("checkless", (8, 8), WESTERN, START),
    generic("circulargryphon", (8, 8), WESTERN, UNKNOWN),
    generic("displacedgrid", (8, 8), WESTERN, START),
    generic("grid", (8, 8), WESTERN, START),
    generic("gridolina", (8, 8), WESTERN, START),
    generic("gryphon", (8, 8), WESTERN, UNKNOWN),
    generic("simplifiedgryphon", (8, 8), WESTERN, UNKNOWN),
    generic("slippedgrid", (8, 8), WESTERN, START),
    generic("superandernach", (8, 8), WESTERN, START),
    generic("twokings", (8, 8), WESTERN, UNKNOWN).without_mirror(),
    generic("twokingssymmetric", (8, 8), WESTERN, UNKNOWN).with_turned_board().without_mirror(),
];

impl Game {
    /// Every game that has a name of its own. `Display` gives the name.
    ///
    /// ```
    /// assert!(feen::Game::all().any(|game| game.to_string() == "janggi"));
    /// ```
    pub fn all() -> impl Iterator<Item = Self> {
        Self::rows().chain(GameType::known().map(|(_, kind)| Self::Draughts(kind)))
    }

    /// Every game that has a row.
    pub(crate) fn rows() -> impl Iterator<Item = Self> + Clone {
        let variants = (0..VARIANTS.len()).map(|row| Self::Variant(Variant(row as u8)));
        [Self::Chess, Self::Crazyhouse, Self::Makruk, Self::Shogi, Self::Xiangqi, Self::Generic]
            .into_iter()
            .chain(variants)
    }

    /// To FEN, a draughts board is a generic one.
    pub(crate) const fn rules(self) -> &'static Rules {
        match self {
            Self::Chess => &CHESS,
            Self::Crazyhouse => &CRAZYHOUSE,
            Self::Makruk => &MAKRUK,
            Self::Shogi => &SHOGI,
            Self::Xiangqi => &XIANGQI,
            Self::Variant(Variant(row)) => &VARIANTS[row as usize],
            Self::Generic | Self::Draughts(_) => &GENERIC,
        }
    }

    /// Whether it is shogi or one of its variants.
    pub(crate) fn is_shogi(self) -> bool {
        self.rules().has_sfen && self.rules().size.is_some()
    }

    /// Its ranks and files, if it fixes them.
    pub(crate) fn size(self) -> Option<(usize, usize)> {
        if let Self::Draughts(game) = self {
            Some((game.ranks, game.files))
        } else {
            self.rules().size
        }
    }

    /// Whether it can be played on this board. Shogi is played on other square boards too.
    pub(crate) fn takes(self, ranks: usize, files: usize) -> bool {
        self.rules().size.is_none_or(|size| size == (ranks, files))
            || (self == Self::Shogi && ranks == files)
    }
}

const _: () = assert!(VARIANTS.len() <= 1 << u8::BITS);
