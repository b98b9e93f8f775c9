//! The command line's grammar.

#[cfg(not(windows))]
use std::env::args_os;
use std::ffi::OsString;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum};
use feen::{Castling, EnPassant, ErrorCode, Game, Notation, Options, Side};
// Windows shells do not expand `*.feen`, so the program must.
#[cfg(windows)]
use wild::args_os;

use crate::bytes::Encoding;
use crate::bytes::training::Training;
use crate::records::{Container, Wanted};

/// Read, check, write and convert board-game positions
#[derive(Parser)]
#[command(
    name = "feen",
    version,
    after_help = "\
Examples:
  feen check positions.feen
  feen convert openings.epd > openings.feen
  feen show 'lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL b - 1'

A file holds a position on each line, or is a table, JSON, PGN, PDN, KIF or CSA,
and may be compressed. Blank lines and # lines are skipped.
Exit status: 0 if all is good, 1 if some record was refused, 2 for wrong usage or an I/O failure."
)]
pub enum Command {
    /// Say whether positions are valid
    #[command(after_help = "\
Examples:
  feen check '8/8 2PB/ C/c'
  feen check --json positions.feen
  feen check --from fen --game chess openings.epd")]
    Check(Check),
    /// Repair near-FEEN to canonical FEEN
    #[command(after_help = "\
Examples:
  feen fmt '8/8 B2PP/ CHESS/makruk'
  feen fmt --check positions.feen
  feen fmt --write positions.feen")]
    Fmt(Fmt),
    /// Convert positions to another notation
    #[command(after_help = "\
Examples:
  feen convert '7k/8/8/8/8/8/8/K7 w - - 0 1'
  feen convert --to fen positions.feen
  feen convert --keep openings.epd
  feen convert --keep --unique openings.epd
  feen convert --check --game chess openings.epd
  feen convert --to sfen problems/*.kif
  feen convert --format psv --to sfen --json train.bin
  feen convert --game english 'B:W21-32:B1-12'")]
    Convert(Convert),
    /// Draw positions, from any notation
    #[command(after_help = "\
Examples:
  feen show 'W:W31-50:B1-20'
  feen show --svg 'W:W31-50:B1-20' > start.svg
  feen show --svg --arrow e2,e4 '4k3/8/8/8/8/8/4P3/4K3 w - - 0 1' > plan.svg
  feen show --flip --highlight e2,e4 '4k3/8/8/8/4P3/8/8/4K3 b - - 0 1'
  feen show --json 'k^2/2K^ P/ C/c'")]
    Show(Show),
    /// Print parse trees, for reviewing the grammars
    #[command(after_help = "\
Examples:
  feen tree 'k^2 2P/ C/c'
  feen tree --from pdn 'W:W31-50:B1-20'")]
    Tree(Tree),
    /// List the games that `--game` and a Variant tag can name
    #[command(after_help = "\
Examples:
  feen games")]
    Games,
    /// Print shell completions or the man page
    #[command(after_help = "\
Examples:
  feen generate bash > feen.bash
  feen generate man > feen.1")]
    Generate {
        /// A shell's completions, or the man page
        what: Generated,
    },
}

#[derive(Args)]
pub struct Check {
    /// The notation to read [default: feen, or a file's own if it is KIF, CSA, psv or hcpe]
    #[arg(long, value_name = "N", value_parser = notation())]
    pub from: Option<Notation>,
    /// Also check each position against this game (see `feen games`)
    #[arg(long, value_name = "G")]
    pub game: Option<Game>,
    /// Findings that are no reason to refuse a position, such as too-much-material
    #[arg(long, value_name = "CODE,…", value_delimiter = ',', value_parser = finding(), hide_possible_values = true, requires = "game")]
    pub allow: Vec<ErrorCode>,
    /// Drop a castling right or an en passant square that cannot be true, and read 111 as 3
    #[arg(long)]
    pub lenient: bool,
    /// Print one JSON object a record
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Fmt {
    /// List the lines that would change, and exit with 1 if there are any
    #[arg(long)]
    pub check: bool,
    /// Repair the files in place, and keep all else in them as it is
    #[arg(long, conflicts_with = "check", requires = "arguments")]
    pub write: bool,
    /// Write everything else too, byte for byte, with only the positions replaced
    #[arg(long, conflicts_with = "check")]
    pub keep: bool,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    pub source: Source,
    /// The notation to write [default: feen]
    #[arg(long, value_name = "N", value_parser = notation())]
    pub to: Option<Notation>,
    /// Override the styles, the first player's first
    #[arg(long, value_name = "X/y", value_parser = checked(Options::with_styles))]
    pub styles: Option<String>,
    /// How FEN spells castling rights: KQkq, or the rooks' files for Chess960 engines [default: xfen]
    #[arg(long, value_parser = castling())]
    pub castling: Option<Castling>,
    /// Keep FEN's en passant square always, if a pawn stands ready, or if the capture is legal
    #[arg(long, value_parser = en_passant())]
    pub en_passant: Option<EnPassant>,
    /// The player to move, where the text does not say
    #[arg(long, value_parser = side())]
    pub turn: Option<Side>,
    /// Left and right change places; castling rights are dropped
    #[arg(long)]
    pub mirror: bool,
    /// The same position with the players exchanged
    #[arg(long)]
    pub swap_sides: bool,
    /// Keep only the first record of each position, across all inputs
    #[arg(long)]
    pub unique: bool,
    /// Run the game's checks too, and refuse each record that has a finding
    #[arg(long)]
    pub check: bool,
    /// Findings that are no reason to refuse a record, such as too-much-material
    #[arg(long, value_name = "CODE,…", value_delimiter = ',', value_parser = finding(), hide_possible_values = true, requires = "check")]
    pub allow: Vec<ErrorCode>,
    /// Refuse a record if anything would be lost or assumed
    #[arg(long)]
    pub exact: bool,
    /// Write everything else too, byte for byte, with only the positions replaced
    #[arg(long, conflicts_with = "json")]
    pub keep: bool,
    /// Print one JSON object a record
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Show {
    #[command(flatten)]
    pub source: Source,
    /// Print each position as a self-contained SVG picture, on one line
    #[arg(long, conflicts_with = "json")]
    pub svg: bool,
    /// Draw the board from the second player's side
    #[arg(long, conflicts_with = "json")]
    pub flip: bool,
    /// Highlight squares, by the names that the diagram gives them
    #[arg(long, value_name = "SQUARE,…", value_delimiter = ',', conflicts_with = "json")]
    pub highlight: Vec<String>,
    /// Draw an arrow from one square to another; give it once for each arrow
    #[arg(long, value_name = "FROM,TO", value_parser = arrow, requires = "svg", conflicts_with = "json")]
    pub arrow: Vec<(String, String)>,
    /// Print each whole position as a JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Tree {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Generated {
    Bash,
    Zsh,
    Fish,
    Man,
}

/// How to read the positions.
#[derive(Args)]
pub struct Source {
    /// The notation to read [default: detected]
    #[arg(long, value_name = "N", value_parser = notation())]
    pub from: Option<Notation>,
    /// A name that `feen games` lists, or a kind of draughts by number or full GameType
    #[arg(long, value_name = "G", value_parser = checked(Options::with_game_named))]
    pub game: Option<String>,
    /// Names of pieces in Expanded FEEN, or FEN's `*`, each with its EPIN token
    #[arg(long, value_name = "A=B,…", allow_hyphen_values = true, value_parser = checked(Options::with_pieces))]
    pub pieces: Option<String>,
    /// Drop a castling right or an en passant square that cannot be true, and read 111 as 3
    #[arg(long)]
    pub lenient: bool,
}

impl Source {
    pub fn options(&self) -> Options {
        let options = apply(Options::new(), self.game.as_deref(), Options::with_game_named);
        apply(options, self.pieces.as_deref(), Options::with_pieces).with_lenient(self.lenient)
    }
}

impl Convert {
    pub fn options(&self) -> Options {
        let options = self.turn.into_iter().fold(self.source.options(), Options::with_turn);
        let options = options.with_castling(self.castling.unwrap_or_default());
        let options = self.en_passant.into_iter().fold(options, Options::with_en_passant);
        apply(allowing(options, &self.allow), self.styles.as_deref(), Options::with_styles)
    }
}

impl Check {
    pub fn options(&self) -> Options {
        let options = allowing(Options::new().with_lenient(self.lenient), &self.allow);
        self.game.into_iter().fold(options, Options::with_game)
    }
}

fn allowing(options: Options, findings: &[ErrorCode]) -> Options {
    options.with_allow(findings.iter().copied()).expect("each code has been checked")
}

type Setter = fn(Options, &str) -> Result<Options, feen::Error>;

/// Takes the values that `set` takes.
fn checked(set: Setter) -> impl TypedValueParser<Value = String> {
    move |value: &str| {
        let value = value.trim_start_matches(NOT_AN_OPTION);
        set(Options::new(), value).map(|_| value.to_owned())
    }
}

fn apply(options: Options, value: Option<&str>, set: Setter) -> Options {
    value.into_iter().try_fold(options, set).expect("the value has been checked")
}

fn notation() -> impl TypedValueParser<Value = Notation> {
    let value = |&notation: &Notation| {
        PossibleValue::new(notation.name()).aliases((notation == Notation::Kif).then_some("bod"))
    };
    PossibleValuesParser::new(Notation::ALL.iter().map(value))
        .try_map(|name| name.parse::<Notation>())
}

fn arrow(value: &str) -> Result<(String, String), &'static str> {
    match Vec::from_iter(value.split(',').map(str::trim))[..] {
        [tail, head] => Ok((tail.into(), head.into())),
        _ => Err("give two squares, as in e2,e4"),
    }
}

fn castling() -> impl TypedValueParser<Value = Castling> {
    PossibleValuesParser::new(["xfen", "shredder"])
        .map(|name| if name == "xfen" { Castling::Xfen } else { Castling::Shredder })
}

fn finding() -> impl TypedValueParser<Value = ErrorCode> {
    let findings = ErrorCode::ALL.iter().filter(|code| code.rule() == "11.5");
    PossibleValuesParser::new(findings.map(|code| code.name()))
        .try_map(|name| name.parse::<ErrorCode>())
}

fn en_passant() -> impl TypedValueParser<Value = EnPassant> {
    PossibleValuesParser::new(["keep", "xfen", "legal"]).try_map(|name| name.parse::<EnPassant>())
}

fn side() -> impl TypedValueParser<Value = Side> {
    PossibleValuesParser::new(["first", "second"])
        .map(|name| if name == "first" { Side::First } else { Side::Second })
}

#[derive(Args)]
pub struct Inputs {
    /// What the input is, so that it is not guessed; pdn is another name for pgn
    #[arg(long)]
    format: Option<Container>,
    /// The column of a table, by name or from 1, or a key of JSON, such as puzzle.FEN
    #[arg(long, value_name = "NAME|N")]
    column: Option<String>,
    /// Take positions from wherever they stand in a line, and pass over lines that have none
    #[arg(long)]
    find: bool,
    /// Take the position before a list of moves, and do not refuse it
    #[arg(long)]
    before_moves: bool,
    /// The input's encoding, by its WHATWG label, such as shift_jis [default: detected]
    #[arg(long, value_name = "LABEL", value_parser = Encoding::labelled)]
    encoding: Option<Encoding>,
    /// A file, `-` for standard input, or a position itself [default: -]
    #[arg(value_name = "INPUT", value_hint = clap::ValueHint::FilePath)]
    arguments: Vec<OsString>,
}

/// Put before a position that starts with `-`, so that clap does not take it for an option. No
/// real argument can hold it.
const NOT_AN_OPTION: &str = "\0";

impl Inputs {
    /// Adds these flags to what a command wants, unless they contradict each other.
    pub fn wanted(&self, wanted: Wanted) -> Result<Wanted, &'static str> {
        match (self.format, &self.column) {
            (Some(Container::Lines | Container::Pgn), Some(_)) => {
                Err("`--column` is for a table or JSON, and `--format` says that this is neither")
            }
            (Some(Container::Psv | Container::Hcpe), column)
                if column.is_some() || self.find || self.encoding.is_some() =>
            {
                Err(
                    "training records are not text, so `--column`, `--find` and `--encoding` are not for them",
                )
            }
            _ => Ok(Wanted {
                container: self.format,
                column: self.column.clone(),
                finds: self.find,
                before_moves: self.before_moves,
                ..wanted
            }),
        }
    }

    pub fn encoding(&self) -> Option<Encoding> {
        match self.format {
            Some(Container::Psv) => Some(Encoding::Records(Training::Psv)),
            Some(Container::Hcpe) => Some(Encoding::Records(Training::Hcpe)),
            _ => self.encoding,
        }
    }

    pub fn arguments(&self) -> Vec<OsString> {
        if self.arguments.is_empty() {
            return vec!["-".into()];
        }
        let restore = |argument: &OsString| {
            let marked = argument.to_str().and_then(|text| text.strip_prefix(NOT_AN_OPTION));
            marked.map_or_else(|| argument.clone(), OsString::from)
        };
        self.arguments.iter().map(restore).collect()
    }
}

pub fn parse() -> Command {
    Command::parse_from(args_os().map(|argument| match argument.to_str() {
        Some(text) if starts_with_a_piece(text) => format!("{NOT_AN_OPTION}{text}").into(),
        _ => argument,
    }))
}

/// An option's name has no space and no slash, and a position has one or the other.
fn starts_with_a_piece(argument: &str) -> bool {
    let name = argument.split('=').next().unwrap_or(argument);
    name.starts_with('-') && name.contains([' ', '/'])
}
