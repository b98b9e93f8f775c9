//! The calls that take a text.

use feen::{Diagram, Node};

use crate::reply::{Fault, Placed, Reply, Result, units};
use crate::request::Request;
use crate::{chess, position};

pub fn answer(request: &Request<'_>, reply: &mut Reply) -> Result<()> {
    let (options, from) = (&request.options, request.from()?);
    if request.call == "unpack" {
        let read = feen::unpack(request.bytes, request.parsed("from")?, options);
        reply.reading(&read.map_err(|error| Fault::in_bytes(&error))?);
        return Ok(());
    }
    let text = request.text();
    match request.call {
        "version" => reply.add(env!("CARGO_PKG_VERSION")),
        "validate" => return feen::validate(text).within(text),
        "detect" => reply.add(feen::detect(text, options).within(text)?),
        "read" => reply.reading(&feen::read(text, from, options).within(text)?),
        "readPrefix" => {
            let (reading, used) = feen::read_prefix(text, from, options).within(text)?;
            reply.add(units(text, used)).reading(&reading)
        }
        "readChess" => {
            let read = feen::read_chess(text, from, options).within(text)?;
            chess::give(&read.chess, reply).add(read.notation).clocks(read.clocks).notes(read.notes)
        }
        "convert" => {
            reply.noted(feen::convert(text, from, request.parsed("to")?, options).within(text)?)
        }
        "repair" => reply.noted(feen::repair(text).within(text)?),
        "checkText" => reply.findings(&feen::check_text(text, from, options).within(text)?, text),
        "drawText" => {
            position::draw(Diagram::read(text, from, options).within(text)?.value, request, reply)?
        }
        "tree" => {
            let mut room = request.number("most")?;
            flatten(&feen::parse_tree(text, from).within(text)?, 0, text, &mut room, reply);
            reply
        }
        _ => return position::answer(request, reply),
    };
    Ok(())
}

/// For the playground, which shows as many nodes as there is `room` for.
fn flatten(node: &Node, depth: usize, text: &str, room: &mut usize, reply: &mut Reply) {
    let Some(left) = room.checked_sub(1) else { return };
    *room = left;
    reply.add(&node.production).each([
        depth,
        units(text, node.span.start),
        units(text, node.span.end),
    ]);
    node.children.iter().for_each(|child| flatten(child, depth + 1, text, room, reply));
}
