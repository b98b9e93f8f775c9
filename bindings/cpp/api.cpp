// feen.hpp, with and without exceptions.

#include <algorithm>
#include <feen.hpp>
#include <sstream>
#include <unordered_set>

#include "../../c-tests/check.h"

using feen::Notation, feen::Piece, feen::Position, feen::Side;
using Numbers = std::vector<std::size_t>;
using Names = std::vector<std::string_view>;

static void values() {
  Position a("k2 P/ C/c"), b = a;
  CHECK(a == b && b.set_square(1, Piece('Q')) && a != b && a.to_string() == "k2 P/ C/c");
  b = a;
  const Position &itself = b;
  b = itself;
  Position moved = std::move(b);
  CHECK((std::unordered_set<Position>{a, moved, Position("1 / C/c")}.size() == 2));

  std::ostringstream out;
  out << moved << ' ' << Piece('p').with_state(feen::State::enhanced).with_derived(true);
  CHECK(out.str() == "k2 P/ C/c +p'");
  for (std::size_t length = 245; length < 255; length++) {
    std::string text = std::string(length, 'p') + " / C/c";
    CHECK(Position(text).to_string() == text && feen::repair(text + " ")->value == text);
  }
  CHECK(feen::version().find('.') != std::string_view::npos);
}

static void reading() {
  const Position position("-k^'1/2//2/1P 2Pb/ s/C");
  auto squares = position.squares();
  CHECK(squares.size() == 8 && std::count(squares.begin(), squares.end(), Piece()) == 6);
  Piece king = squares[0];
  CHECK(king.letter() == 'k' && king.side() == Side::second && king.is_terminal());
  CHECK(king.is_derived() && king.state() == feen::State::diminished);
  CHECK(king == *Piece::parse("-k^'") && !Piece::parse("k-"));

  auto hand = position.hand(Side::first);
  CHECK((std::vector(hand.begin(), hand.end()) ==
         std::vector<feen::HandItem>{{Piece('P'), 2}, {Piece('b'), 1}}));
  CHECK(position.hand(Side::second).empty() && position.hand_count(Side::first, Piece('P')) == 2);
  CHECK(position.piece_count() == 5 && position.turn() == Side::second);
  CHECK(position.style(Side::second) == 's' && position.dimensions() == 3);

  CHECK((position.sizes() == Numbers{2, 2, 2} && position.segments()[1].separator == 2));
  CHECK((*position.index({1, 1, 1}) == 7 && *position.coordinates(6) == Numbers{1, 1, 0}));
  CHECK(*position.square(7) == Piece('P') && position.square(8).error().name() == "out-of-range");
  CHECK(!position.index({2, 0, 0}) && !position.coordinates(8));
  CHECK(Position("a/bc / C/c").sizes().empty());
}

static void editing() {
  feen::Setup setup;
  setup.segments = {{1, 1}, {3, 0}};
  setup.second_hand = {{Piece('p')}, {Piece('p')}};
  Position position = Position::build(setup).value();
  CHECK(position.set_squares({Piece('a'), Piece(), Piece(), Piece()}));
  CHECK(position.set_hand_count(Side::first, Piece('R'), 1) && position.set_style(Side::first, 'x'));
  position.set_turn(Side::second);
  CHECK(position.set_square(1, Piece('b')).error().code() == FEEN_ERROR_TOO_MANY_PIECES);
  CHECK(!position.parse_into("nonsense") && position.to_string() == "a/3 R/2p g/X");
  CHECK(position.parse_into("8 / C/c") && position.squares().size() == 8);
  CHECK(Position::build({}).error().code() == FEEN_ERROR_NO_SQUARES);
}

static void errors() {
  auto result = Position::parse(std::string_view("8/8 B2P/ C/c and more").substr(0, 12));
  const feen::Error &error = result.error();
  CHECK(!result && error.code() == FEEN_ERROR_HAND_ORDER && error.rule() == "11.2");
  CHECK(error.offset() == 5 && error.length() == 2 && strstr(error.what(), "write `2PB`"));
  CHECK(feen::validate("8 / C/c") && !feen::validate({}));
#ifdef __cpp_exceptions
  int thrown = 0;
  for (auto call : {+[] { Position("8"); }, +[] { feen::validate("8").value(); }}) {
    try {
      call();
    } catch (const feen::Error &caught) {
      thrown += caught.code() == FEEN_ERROR_FIELD_COUNT;
    }
  }
  CHECK(thrown == 2);
#endif
}

static void results() {
  const Position position("k2 P/ C/c");
  CHECK(position.square(0) == Piece('k') && Piece() == position.square(1));
  CHECK(position.square(3) != Piece() && position.square(3) == position.square(3));
  CHECK(position.square(3) != position.square(4) && position.square_name(0) == "a");
  CHECK(position.square(1) && !*position.square(1));
  CHECK(position.square(3).value_or(Piece('Q')) == Piece('Q') && position.square(0).value_or({}));
  CHECK(feen::validate("8 / C/c") == feen::Result<void>() && feen::validate("8") != feen::validate(""));

  auto first = [](const Position &given) { return given.square(0); };
  CHECK(Position::parse("k2 / C/c").and_then(first).transform(&Piece::letter) == 'k');
  CHECK(Position::parse("k2").and_then(first).transform(&Piece::letter).error().name() == "field-count");
  CHECK(feen::validate("8 / C/c").transform([] { return 1; }) == 1);
  CHECK(!feen::validate("8 / C/c").and_then([] { return feen::validate("8"); }));
  auto kept = Position::parse("k2 / C/c");
  CHECK(kept.transform([](Position &own) { own.set_turn(Side::second); }) && kept->turn() == Side::second);
  CHECK(std::move(kept).transform([](Position &&own) { return std::move(own); })->squares().size() == 3);
  CHECK(position.square(3).or_else([&](const feen::Error &) { return position.square(0); }) == Piece('k'));

  CHECK((std::unordered_set<Piece>(position.squares().begin(), position.squares().end()).size() == 2));
#if __cplusplus >= 202002L
  CHECK(feen::read("startpos", Notation::detect, {.game = "chess"})->position.piece_count() == 32);
  CHECK(Position::build({.sizes = {2, 2}})->to_string() == "2/2 / G/g");
#endif
}

static void symmetries() {
  Position position("4k^3/8/8/8/8/8/8/4K^2+R p/ W/w");
  auto hand = position.hand(Side::second);
  CHECK(position.swap_sides()->empty() && hand.size() == 1);
  CHECK(position.mirror()->names() == Names{"rights-dropped"});
  CHECK(position.to_string() == "r2k^4/8/8/8/8/8/8/3K^4 /P w/W");
  feen::Options horde;
  horde.game = "horde";
  CHECK(position.swap_sides(horde).error().code() == FEEN_ERROR_NOT_SYMMETRIC);
}

static void notations() {
  const char *fen = "7k/8/8/8/8/8/8/K7 w - - 3 40";
  CHECK(feen::name(*feen::detect(fen)) == "fen" && !feen::detect("nonsense"));
  feen::Reading reading = feen::read(fen).value();
  CHECK(reading.clocks->move_number == 40 && reading.notes.names() == Names{"clocks-dropped"});
  CHECK(feen::write(reading.position, Notation::fen)->notes.contains(FEEN_NOTE_CLOCKS_DEFAULTED));

  Position reused("1 / G/g");
  CHECK(reused.read_into(fen)->clocks->halfmove == 3 && !reused.read_into("8/9 w - -"));
  feen::Prefix prefix = feen::read_prefix(std::string(fen) + " moves e2e4").value();
  CHECK(prefix.reading.position == reading.position && prefix.used == std::string(fen).size());
  CHECK(feen::read_prefix("8/8 / C/cx").error().code() == FEEN_ERROR_STYLE_TOKEN);
  CHECK(reading.position.get_chess() == feen::read_chess(fen)->chess && feen::read_chess(fen)->clocks);
  CHECK(feen::read_chess("8/8/8/8/8/8/8/K7 w - -").error().code() == FEEN_ERROR_KING_COUNT);
  CHECK(reused == reading.position && reused.squares().size() == 64);

  feen::Options exact;
  exact.exact = true;
  CHECK(feen::convert(fen, Notation::fen, Notation::feen, exact).error().name() == "inexact");
  feen::Options lenient;
  lenient.lenient = true;
  CHECK(feen::read("4k3/8/8/8/8/8/8/4K3 w K -", Notation::fen, lenient)->notes.names() == Names{"rights-dropped"});
  CHECK((feen::repair("8 BPP/ C/c")->notes.names() == Names{"hands-merged", "hands-sorted"}));

  feen::Options shredder;
  shredder.castling = feen::Castling::shredder;
  CHECK(feen::convert("4k3/8/8/8/8/8/8/4K2R w K - 0 1", Notation::fen, Notation::fen, shredder)->value ==
        "4k3/8/8/8/8/8/8/4K2R w H - 0 1");
  CHECK(feen::check_game(reading.position, "chess")->empty());
  CHECK(feen::check_game(Position("P7/8/8/8/8/8/8/8 / W/w"), "chess")->size() == 3);
  CHECK(feen::check_game(reading.position, "go").error().code() == FEEN_ERROR_UNKNOWN_GAME);
}

static void for_engines() {
  Position position("4k^3/8/8/3-pP3/8/8/8/Q'3K^2+R 2N/p W/w"), other("1 / G/g");
  feen::Chess chess = *position.get_chess();
  CHECK(chess.pieces[1][5] == 1ull << 60 && chess.castling_rooks == 1 << 7 && chess.promoted == 1);
  CHECK(chess.en_passant == 1ull << 43 && chess.pockets[0][1] == 2 && chess.turn == Side::first);
  CHECK(other.get_chess().error().code() == FEEN_ERROR_BOARD_SIZE);
  CHECK(other.build_chess_into(chess) && other == position && other.squares().size() == 64);
  CHECK(other.get_chess() == chess);
  chess.pieces[0][0] |= 1;
  CHECK(*other.get_chess() != chess);
  CHECK(Position::build_chess(chess).error().code() == FEEN_ERROR_SQUARE_CONFLICT);

  CHECK(position.set_square(*position.square_index("f1"), Piece('B')));
  CHECK(position.update_marks("crazyhouse") && position.squares()[63].to_string() == "-R");
  CHECK(*position.square_name(63) == "h1" && *position.square_name(62, "english") == "1");
  CHECK(!position.square_name(64) && !position.square_index("i1") && !position.update_marks("go"));

  feen::Options options;
  CHECK(feen::check_text("8 / C/c", Notation::feen, options).error().name() == "game-needed");
  options.game = "chess";
  CHECK(feen::check_text("k7/8/8/8/8/8/8/K6P w - -", Notation::fen, options)->at(0).offset() == 17);
}

static void packing() {
  const std::vector<std::uint8_t> bytes = {0x10, 0, 0, 0, 0, 0, 0, 0x10, 0xba};
  auto reading = feen::unpack(bytes.data(), bytes.size(), Notation::binary_fen);
  CHECK(reading && reading->position.to_string() == "4k^3/8/8/8/8/8/8/4K^3 / W/w");
  CHECK(feen::pack(reading->position, Notation::binary_fen)->value == bytes);
  CHECK(feen::pack(reading->position, Notation::psfen).error().name() == "no-equivalent");
  CHECK(feen::unpack(bytes.data(), bytes.size(), Notation::hcp).error().name() == "bad-bytes");
  CHECK(feen::read("PI,+")->notation == Notation::csa);
}

static void engine_calls() {
  const std::string fen = "B6b/8/8/8/2K5/5k2/8/b6B b - - 3 40";
  feen::Options options;
  CHECK(feen::parse_chess(fen, options).error().name() == "impossible-check");
  options.allow = {FEEN_ERROR_KING_COUNT, FEEN_ERROR_IMPOSSIBLE_CHECK};
  auto chess = feen::parse_chess(fen + "\n", options).value();
  options.clocks = chess.clocks;
  CHECK(chess.used == fen.size() && feen::serialize_chess(chess.view, Notation::fen, options) == fen);
  CHECK(!feen::parse_chess(fen + ";", options) && feen::parse_chess_prefix(fen + ";", options));

  options.en_passant = feen::EnPassant::legal;
  const char *idle = "4k3/8/8/8/4P3/8/8/4K3 b - e3";
  CHECK(feen::parse_chess(idle)->view.en_passant && !feen::parse_chess(idle, options)->view.en_passant);

  const std::string sfen = "4k4/9/9/9/9/9/9/9/4K4 w 2Pg 1";
  auto shogi = feen::parse_shogi_prefix(sfen + " moves G*5e").value();
  CHECK(shogi.used == sfen.size() && shogi.view.squares[44] == 8 && shogi.view.hands[1][6] == 1);
  CHECK(feen::parse_shogi(*feen::serialize_shogi(shogi.view, Notation::feen))->view == shogi.view);
  CHECK(feen::serialize_shogi({}, Notation::sfen).error().name() == "king-count");

  auto xiangqi = feen::parse_xiangqi_prefix("3k5/9/9/9/9/9/9/9/9/4K4 b moves d9e9").value();
  CHECK(xiangqi.view.squares[4] == 7 && xiangqi.view.turn == Side::second);
  CHECK(feen::parse_xiangqi(*feen::serialize_xiangqi(xiangqi.view, Notation::fen))->view == xiangqi.view);
}

int main() {
  engine_calls();
  packing();
  for_engines();
  values();
  reading();
  editing();
  errors();
  results();
  symmetries();
  notations();
}
