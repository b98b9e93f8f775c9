//! What is repaired is strictly valid, and repairing it again changes nothing.

use super::common::assert_usable;

pub fn check(text: &[u8]) {
    let (strict, repaired) = (feen::validate(text), feen::repair(text));
    if let Err(error) = &strict {
        assert_usable(error, text);
        assert_eq!(error.message().ends_with("this can be repaired"), repaired.is_ok());
    }
    match repaired {
        Ok(once) => {
            assert_eq!(feen::validate(&once.value), Ok(()));
            assert_eq!([once.notes.is_empty(), once.value.as_bytes() == text], [strict.is_ok(); 2]);
            let twice = feen::repair(&once.value).expect("it is valid");
            assert!(twice.value == once.value && twice.notes.is_empty());
        }
        Err(error) => assert_usable(&error, text),
    }
}
