//! Reads the kept fuzz corpus. A line is a JSON string, in which each character stands for a byte.

use std::panic::catch_unwind;

/// Gives `check` the seeds, and each input that is kept for `target`.
pub fn replay(target: &str, check: fn(&[u8])) {
    for name in ["seeds", target] {
        let path = format!("{}/tests/fuzz/corpus/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
        let lines = std::fs::read_to_string(&path).expect(&path);
        assert!(!lines.is_empty(), "{path} is empty");
        for line in lines.lines() {
            let text: String = serde_json::from_str(line).expect(line);
            let input: Vec<u8> = text.chars().map(|byte| byte.try_into().expect(line)).collect();
            assert!(catch_unwind(|| check(&input)).is_ok(), "{target} fails on {line}");
        }
    }
}
