//! The calls on a position, which comes as its FEEN. An edit gives the new FEEN, and then any notes.

use feen::{Diagram, ErrorCode, Notes, Piece, Position, Segment, Shape, Style};

use crate::chess;
use crate::reply::{Fault, Placed, Reply, Result};
use crate::request::{Request, side};

pub fn answer(request: &Request<'_>, reply: &mut Reply) -> Result<()> {
    let (text, options) = (request.text(), &request.options);
    let mut position = match request.call {
        "build" => empty(request)?,
        "buildChess" => Position::build_chess(&chess::take(request)?).within("")?,
        _ => text.parse().within(text)?,
    };
    let (shape, side) = (position.shape(), || side(request.string("side")));
    match request.call {
        "write" => reply.noted(feen::write(&position, request.parsed("to")?, options).within("")?),
        "pack" => reply.noted(feen::pack(&position, request.parsed("to")?, options).within("")?),
        "checkGame" => reply.findings(&feen::check_game(&position, request.parsed("game")?), text),
        "draw" => draw(Diagram::new(&position, request.optional("game")?), request, reply)?,
        "getChess" => chess::give(&position.get_chess().within("")?, reply),
        "squares" => position.squares().iter().fold(reply, |reply, &square| reply.optional(square)),
        "square" => reply.optional(position.square(index(&position, request)?).within("")?),
        "squareIndex" => reply.add(index(&position, request)?),
        "squareName" => reply.add(
            position.square_name(request.number("index")?, request.optional("game")?).within("")?,
        ),
        "hand" => position
            .hand(side()?)
            .iter()
            .fold(reply, |reply, item| reply.add(item.piece).add(item.count)),
        "handCount" => reply.add(position.hand_count(side()?, request.parsed("piece")?)),
        "pieceCount" => reply.add(position.piece_count()),
        "style" => reply.add(position.style(side()?).letter(side()?)),
        "turn" => reply.add(position.turn()),
        "dimensions" => reply.add(shape.dimensions()),
        "sizes" => reply.each(shape.sizes().into_iter().flatten()),
        "segments" => {
            reply.each(shape.segments().flat_map(|segment| [segment.length, segment.separator]))
        }
        "index" => reply.add(shape.index(&request.numbers("coordinate")?).ok_or_else(no_square)?),
        "coordinates" => {
            reply.each(shape.coordinates(request.number("index")?).ok_or_else(no_square)?)
        }
        _ => {
            let notes = edit(&mut position, request)?;
            reply.add(position).notes(notes)
        }
    };
    Ok(())
}

fn edit(position: &mut Position, request: &Request<'_>) -> Result<Notes> {
    let side = || side(request.string("side"));
    match request.call {
        "build" | "buildChess" => {}
        "mirror" => return position.mirror(&request.options).within(""),
        "swapSides" => return position.swap_sides(&request.options).within(""),
        "setSquare" => {
            position.set_square(index(position, request)?, request.optional("piece")?).within("")?
        }
        "setSquares" => position
            .set_squares(&request.all("square").map(square).collect::<Result<Vec<_>>>()?)
            .within("")?,
        "setHandCount" => position
            .set_hand_count(side()?, request.parsed("piece")?, request.number("count")?)
            .within("")?,
        "setStyle" => position.set_style(side()?, style(request.string("letter"))?),
        "setTurn" => position.set_turn(side()?),
        "updateMarks" => position.update_marks(request.parsed("game")?).within("")?,
        other => unreachable!("the package makes no call {other}"),
    }
    Ok(Notes::default())
}

/// A piece has `=` before it, so that an empty string is not taken for an empty square.
fn square(value: &str) -> Result<Option<Piece>> {
    value.strip_prefix('=').map(|token| token.parse().within(token)).transpose()
}

fn style(letter: &str) -> Result<Style> {
    let letter = letter
        .parse()
        .map_err(|_| Fault::new(ErrorCode::StyleToken, "a style is one ASCII letter".into()))?;
    Style::new(letter).within("")
}

fn empty(request: &Request<'_>) -> Result<Position> {
    let (sizes, segments) = (request.numbers("size")?, request.numbers("segment")?);
    let segments =
        segments.as_chunks().0.iter().map(|&[length, separator]| Segment { length, separator });
    let shape = if sizes.is_empty() { Shape::from_segments(segments) } else { Shape::new(&sizes) };
    Ok(Position::new(shape.within("")?, style("G")?, style("G")?))
}

/// Of the square that is given by its index or by its name.
fn index(position: &Position, request: &Request<'_>) -> Result<usize> {
    match request.all("name").next() {
        Some(name) => position.square_index(name, request.optional("game")?).within(name),
        None => request.number("index"),
    }
}

fn no_square() -> Fault {
    Fault::new(ErrorCode::OutOfRange, "this board has no such square".into())
}

pub fn draw<'a>(
    diagram: Diagram,
    request: &Request<'_>,
    reply: &'a mut Reply,
) -> Result<&'a mut Reply> {
    let diagram = diagram.with_flip(request.string("flip") == "true");
    let diagram = request
        .all("highlight")
        .try_fold(diagram, |diagram, name| diagram.with_highlight(name).within(name))?;
    Ok(reply
        .add(diagram.with_arrows(request.all("tail").zip(request.all("head"))).within("")?.svg()))
}
