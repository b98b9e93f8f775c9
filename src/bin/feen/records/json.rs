//! JSON lines: an object or an array on each line, with the position under one key.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::columns::{self, SAMPLE, holds_a_position};
use super::quoting::Quoting;
use super::record::Field;
use crate::bytes::{Text, lines};
use crate::escape::escape;
use crate::fault::Fault;

/// Positions are looked for this far down. `--column` reaches any depth.
const DEEPEST: usize = 8;

pub struct Json {
    /// Keys and indexes, with a dot between each two.
    path: String,
}

/// Whether `bytes` start as JSON does. PGN may start with `{` or `[` too.
pub fn starts(bytes: &[u8]) -> bool {
    let inside = || bytes.trim_ascii_start()[1..].trim_ascii_start();
    match bytes.trim_ascii_start().first() {
        Some(b'{') => {
            let after_key = inside()
                .strip_prefix(b"\"")
                .and_then(|key| key.splitn(2, |&byte| byte == b'"').nth(1));
            after_key.is_some_and(|rest| rest.trim_ascii_start().starts_with(b":"))
        }
        Some(b'[') => {
            let first_line = || lines::at(bytes, 0).map_or(bytes, |line| &bytes[line.range]);
            matches!(inside(), [b'{' | b'[' | b'"', ..])
                || members(&Text::of(first_line())).is_ok_and(|items| items.len() > 1)
        }
        _ => false,
    }
}

pub fn whole_document() -> Fault {
    Fault::of_record(
        0..0,
        "this is one JSON document, and feen reads JSON lines: put each record on a line of its own, as `jq -c '.[]'` does",
    )
}

impl Json {
    /// `bytes` start as JSON does.
    pub fn sniff(bytes: &[u8], column: Option<&str>) -> Result<Self, Fault> {
        let texts = lines::from(bytes, 0).map(|line| Text::of(&bytes[line.range]));
        let sample: Vec<Text<'_>> =
            texts.filter(|text| !text.trim().is_empty()).take(SAMPLE).collect();
        let is_whole = |line: &Text<'_>| members(line).is_ok();
        let is_one_array = sample.len() == 1 && sample[0].trim_start().starts_with('[');
        // A first line that is cut short is told by the next, which is a record with no indent.
        let has_records = is_whole(&sample[0])
            || sample[0].len() > 2
                && sample.get(1).is_some_and(|next| next.starts_with('{') && is_whole(next));
        if is_one_array || !has_records {
            return Err(whole_document());
        }

        let mut paths = Vec::new();
        sample.iter().for_each(|line| strings(line, "", &mut paths));
        if let Some(path) = column {
            let is_there =
                |line: &Text<'_>| members(line).is_ok_and(|members| value(members, path).is_some());
            let names = paths.iter().map(|(path, _)| &**path);
            return match sample.iter().any(is_there) {
                true => Ok(Self { path: path.into() }),
                false => Err(columns::missing(path, "key", names)),
            };
        }
        let candidates: Vec<_> = paths
            .into_iter()
            .filter(|&(_, holds)| holds)
            .map(|(path, _)| (path.clone(), path))
            .collect();
        let is_in_an_array = |(path, _): &(String, _)| path.split('.').any(|step| step == "2");
        if sample.len() == 1 && candidates.iter().any(is_in_an_array) {
            return Err(whole_document());
        }
        columns::only(candidates, "key").map(|path| Self { path })
    }

    pub fn field(&self, line: &str) -> Result<Field, Fault> {
        let members = members(line).map_err(|error| {
            let at = (0..error.column().min(line.len()))
                .rev()
                .find(|&at| line.is_char_boundary(at))
                .unwrap_or(0);
            let why = error.to_string();
            let why = why.rsplit_once(" at line ").map_or(&*why, |(why, _)| why);
            Fault::of_record(at..at, format!("this line is not a JSON record: {why}"))
        })?;
        let key = || escape(&self.path);
        let raw = value(members, &self.path)
            .ok_or_else(|| Fault::of_record(0..0, format!("this record has no `{}`", key())))?;
        let start = raw.as_ptr().addr() - line.as_ptr().addr();
        if !raw.starts_with('"') {
            return Err(Fault::of_record(
                start..start + raw.len(),
                format!("`{}` is not a string", key()),
            ));
        }
        Ok(Field { range: start + 1..start + raw.len() - 1, quoting: Quoting::Json })
    }
}

type Members<'a> = BTreeMap<String, &'a RawValue>;

/// An object's members, or an array's items under their numbers from 1. Values stay as they are written.
fn members(json: &str) -> serde_json::Result<Members<'_>> {
    if !json.trim_start().starts_with('[') {
        return serde_json::from_str(json);
    }
    let items: Vec<&RawValue> = serde_json::from_str(json)?;
    Ok((1_usize..).map(|number| number.to_string()).zip(items).collect())
}

/// A key may have dots of its own.
fn value<'a>(members: Members<'a>, path: &str) -> Option<&'a str> {
    let inside = |(dot, _): (usize, &str)| {
        value(self::members(members.get(&path[..dot])?.get()).ok()?, &path[dot + 1..])
    };
    members.get(path).map(|raw| raw.get()).or_else(|| path.match_indices('.').find_map(inside))
}

/// Adds the path of each string in `json`, and whether it holds a position.
fn strings(json: &str, prefix: &str, paths: &mut Vec<(String, bool)>) {
    for (key, raw) in members(json).unwrap_or_default() {
        let path = [prefix, &key].concat();
        if let Ok(text) = serde_json::from_str::<String>(raw.get()) {
            let holds = holds_a_position(&text);
            match paths.iter().position(|(known, _)| *known == path) {
                Some(known) => paths[known].1 |= holds,
                None if holds || paths.len() < SAMPLE => paths.push((path, holds)),
                None => {}
            }
        } else if raw.get().starts_with(['{', '['])
            && path.matches('.').count() < DEEPEST
            && paths.len() < 2 * SAMPLE
        {
            strings(raw.get(), &(path + "."), paths);
        }
    }
}
