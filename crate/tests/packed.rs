mod common;

use batch_codes::{Family, Layout, code::packed, rng::Rng};
use common::{build, random_code, seeded};
use proptest::prelude::*;

#[test]
fn constructions_keep_their_bands() {
    for code in Family::ALL.map(|family| build(family, 13)) {
        assert_eq!(packed::decode(&packed::encode(&code)), Ok(code));
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn codes_round_trip(seed: u64, name: String) {
        let code = random_code(&mut Rng::new(seed), 20, 150);
        let layout = Layout { name: Some(name.clone()), item_names: vec![name; code.n()], ..Layout::default() };
        let code = code.with_layout(layout).unwrap();
        let bytes = packed::encode(&code);
        prop_assert_eq!(packed::from_text(&packed::to_text(&code)), Ok(code));
        prop_assert!(packed::decode(&bytes[..seed as usize % bytes.len()]).is_err());
    }

    #[test]
    fn forged_bytes_give_an_error_or_a_sound_code(changes: Vec<(usize, u8)>, count in 1..4usize) {
        let mut bytes = packed::encode(&build(Family::Td, 3));
        bytes.truncate(bytes.len() - 4);
        let length = bytes.len();
        changes.iter().take(count).for_each(|&(at, byte)| bytes[at % length] = byte);
        bytes.extend(packed::checksum(&bytes).to_le_bytes());
        if let Ok(code) = packed::decode(&bytes) {
            prop_assert_eq!(packed::decode(&packed::encode(&code)), Ok(code));
        }
    }
}
