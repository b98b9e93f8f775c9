//! The engine calls: what they accept is sound, is written back whole, and a stray byte is refused or changes nothing.

use std::fmt::Debug;

use feen::{Chess, Error, ErrorCode, Game, Notation, Options, Parsed, Shogi, Side, Xiangqi};

use super::common::assert_usable;

/// One game's calls.
pub trait View: Copy + Debug + PartialEq {
    const NOTATION: Notation;
    /// The first is the view's own game.
    const GAMES: &[&str];

    fn parse(text: &[u8], options: &Options) -> Result<Parsed<Self>, Error>;
    fn parse_prefix(text: &[u8], options: &Options) -> Result<Parsed<Self>, Error>;
    fn serialize(&self, to: Notation, options: &Options, out: &mut String) -> Result<(), Error>;

    fn text(&self, to: Notation, options: &Options) -> Result<String, Error> {
        let mut text = String::new();
        self.serialize(to, options, &mut text).map(|()| text)
    }
}

macro_rules! view {
    ($view:ty, $notation:ident, $games:expr, $parse:ident, $parse_prefix:ident, $serialize:ident) => {
        impl View for $view {
            const NOTATION: Notation = Notation::$notation;
            const GAMES: &[&str] = &$games;

            fn parse(text: &[u8], options: &Options) -> Result<Parsed<Self>, Error> {
                feen::$parse(text, options)
            }

            fn parse_prefix(text: &[u8], options: &Options) -> Result<Parsed<Self>, Error> {
                feen::$parse_prefix(text, options)
            }

            fn serialize(
                &self,
                to: Notation,
                options: &Options,
                out: &mut String,
            ) -> Result<(), Error> {
                feen::$serialize(self, to, options, out)
            }
        }
    };
}

view!(
    Chess,
    Fen,
    ["chess", "standard", "crazyhouse", "horde", "giveaway"],
    parse_chess,
    parse_chess_prefix,
    serialize_chess
);
view!(Shogi, Sfen, ["shogi", "tsume"], parse_shogi, parse_shogi_prefix, serialize_shogi);
view!(Xiangqi, Fen, ["xiangqi", "janggi"], parse_xiangqi, parse_xiangqi_prefix, serialize_xiangqi);

pub fn check(input: &[u8]) {
    check_text::<Chess>(input);
    check_text::<Shogi>(input);
    check_text::<Xiangqi>(input);
    check_bytes(input);
}

pub fn allowing_all(game: Game) -> Options {
    let findings = ErrorCode::ALL.iter().copied().filter(|code| code.rule() == "11.5");
    Options::new().with_game(game).with_allow(findings).unwrap()
}

fn check_text<V: View>(text: &[u8]) {
    for game in V::GAMES.iter().map(|name| name.parse().unwrap()) {
        let (strict, lax) = (Options::new().with_game(game), allowing_all(game));
        let parsed = match V::parse_prefix(text, &lax) {
            Ok(parsed) => parsed,
            Err(error) => {
                assert_usable(&error, text);
                assert!(V::parse(text, &lax).is_err());
                continue;
            }
        };
        let position = &text[..parsed.used];
        assert_eq!(V::parse(position, &lax), Ok(parsed));
        let is_alone = text[parsed.used..].iter().all(|byte| b" \t\r\n".contains(byte));
        assert_eq!(V::parse(text, &lax).is_ok(), is_alone);

        let is_feen = matches!(position, [.., b' ', _, b'/', _]);
        let from = if is_feen { Notation::Feen } else { V::NOTATION };
        let findings = feen::check_text(position.trim_ascii(), Some(from), &strict).unwrap();
        let verdict = V::parse(position, &strict).map(drop).map_err(|error| error.code());
        assert_eq!(verdict, findings.first().map_or(Ok(()), |finding| Err(finding.code())));

        assert_written_back(parsed, position, from, &lax);
        let hash = text
            .iter()
            .fold(0_usize, |hash, &byte| hash.wrapping_mul(31).wrapping_add(byte.into()));
        assert_a_stray_byte_does_no_harm::<V>(
            text,
            &lax,
            hash / 128 % parsed.used,
            (hash % 128) as u8,
        );
    }
}

/// The text that is written reads back as the same view, and is the same position to the tolerant calls.
fn assert_written_back<V: View>(
    parsed: Parsed<V>,
    position: &[u8],
    from: Notation,
    options: &Options,
) {
    let options = options.clone().with_clocks(parsed.clocks);
    for to in [from, V::NOTATION] {
        let back = V::parse(parsed.view.text(to, &options).unwrap().as_bytes(), &options).unwrap();
        assert_eq!((back.view, back.clocks), (parsed.view, parsed.clocks));
    }
    if from != Notation::Feen {
        let convert = |to| feen::convert(position, Some(from), to, &options).unwrap().value;
        assert_eq!(parsed.view.text(from, &options).unwrap(), convert(from));
        assert_eq!(parsed.view.text(Notation::Feen, &options).unwrap(), convert(Notation::Feen));
    }
}

/// Puts `stray` before the byte at `at`, and then in its place. Each result is refused or has the same view.
/// The exception is a character of the notation that makes a whole position of the same extent, as `+`
/// before a shogi pawn does: nothing can tell that from one that was meant.
pub fn assert_a_stray_byte_does_no_harm<V: View>(
    text: &[u8],
    options: &Options,
    at: usize,
    stray: u8,
) {
    let sound = V::parse_prefix(text, options).unwrap();
    let is_of_the_notation = stray.is_ascii_alphanumeric() || b" \t\r\n+-~'".contains(&stray);
    for replaced in [0, 1] {
        let damaged = [&text[..at], &[stray], &text[at + replaced..]].concat();
        let whole =
            V::parse(&damaged[..sound.used + 1 - replaced], options).map(|parsed| parsed.view);
        let meant = whole.clone().ok().filter(|_| is_of_the_notation);
        for view in [whole, V::parse_prefix(&damaged, options).map(|parsed| parsed.view)]
            .into_iter()
            .flatten()
        {
            assert!(view == sound.view || Some(view) == meant, "{}", damaged.escape_ascii());
        }
    }
}

/// Takes the input for the bytes of each view.
pub fn check_bytes(input: &[u8]) {
    let mut bytes = input.iter().copied().chain(std::iter::repeat(0));
    let mut next = || bytes.next().unwrap();
    let turn = Side::BOTH[usize::from(next() % 2)];
    let (mut chess, mut shogi, mut xiangqi) =
        (Chess::default(), Shogi::default(), Xiangqi::default());
    (chess.turn, shogi.turn, xiangqi.turn) = (turn, turn, turn);
    // Each pair of bytes is a place and its value, so that a short input makes a sparse board.
    for (place, value) in (0..input.len() / 2).map(|_| (usize::from(next()), next())) {
        match place % 95 {
            square @ ..81 => shogi.squares[square] = value,
            held => shogi.hands.as_flattened_mut()[held - 81] = value,
        }
        xiangqi.squares[place % 90] = value;
        match place % 27 {
            set @ ..12 => chess.pieces.as_flattened_mut()[set] |= 1 << (value % 64),
            12 => chess.castling_rooks |= 1 << (value % 64),
            13 => chess.en_passant |= 1 << (value % 64),
            14 => chess.promoted |= 1 << (value % 64),
            held => chess.pockets.as_flattened_mut()[held - 15] = value,
        }
    }
    assert_refused_or_read_back(chess);
    assert_refused_or_read_back(shogi);
    assert_refused_or_read_back(xiangqi);
}

fn assert_refused_or_read_back<V: View>(view: V) {
    for game in V::GAMES.iter().map(|name| name.parse().unwrap()) {
        for options in [Options::new().with_game(game), allowing_all(game)] {
            match view.text(V::NOTATION, &options) {
                Ok(text) => assert_eq!(V::parse(text.as_bytes(), &options).unwrap().view, view),
                Err(error) => assert_usable(&error, b""),
            }
            if let Ok(text) = view.text(Notation::Feen, &options) {
                V::parse(text.as_bytes(), &options).unwrap();
            }
        }
    }
}
