//! The vector files, through the library.

use crate::{position, vectors};

#[test]
fn feen() {
    for vector in vectors("feen") {
        let input = vector["input"].as_str().unwrap();
        if vector["valid"] == true {
            assert_eq!(feen::validate(input), Ok(()), "{input}");
            let position = position(input);
            assert_eq!(vector["squares"], position.squares().len(), "{input}");
            assert_eq!(vector["pieces"], position.piece_count(), "{input}");
            assert_eq!(vector["dimensions"], position.shape().dimensions(), "{input}");
            assert_eq!(position.to_string(), input);
        } else {
            let error = feen::validate(input).expect_err(input);
            assert_eq!(vector["rule"], error.code().rule(), "{input}: {error}");
            assert_eq!(feen::Position::parse(input), Err(error));
        }
    }
}
