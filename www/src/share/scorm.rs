//! A SCORM 1.2 package: a zip of the manifest and one page. The files are stored, not compressed,
//! which spares the wasm file a compressor.

pub fn package(page: &str) -> Vec<u8> {
    let (mut zip, mut directory) = (Vec::new(), Vec::new());
    let files = [("imsmanifest.xml", include_str!("imsmanifest.xml")), ("index.html", page)];
    for (name, content) in files {
        let (size, offset) = (content.len() as u32, zip.len() as u32);
        // Version 1.0, no flags, stored, 1 January 1980, then the checksum and the lengths.
        let mut common = vec![10, 0, 0, 0, 0, 0, 0, 0, 0x21, 0];
        words(&mut common, &[crc32(content.as_bytes()), size, size, name.len() as u32]);
        zip.extend([b"PK\x03\x04", &common[..], name.as_bytes(), content.as_bytes()].concat());
        directory.extend([b"PK\x01\x02\x0a\0", &common[..], &[0; 10], &offset.to_le_bytes(), name.as_bytes()].concat());
    }
    let (count, offset) = (files.len() as u32, zip.len() as u32);
    zip.extend([&directory[..], b"PK\x05\x06"].concat());
    words(&mut zip, &[0, count << 16 | count, directory.len() as u32, offset]);
    zip.extend([0, 0]);
    zip
}

fn words(bytes: &mut Vec<u8>, words: &[u32]) {
    words.iter().for_each(|word| bytes.extend_from_slice(&word.to_le_bytes()));
}

fn crc32(bytes: &[u8]) -> u32 {
    let table: Vec<u32> =
        (0..256).map(|byte| (0..8).fold(byte, |crc, _| (crc >> 1) ^ ((crc & 1) * 0xedb8_8320))).collect();
    !bytes.iter().fold(!0, |crc, &byte| (crc >> 8) ^ table[usize::from(crc as u8 ^ byte)])
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_checksum_is_the_standard_one() {
        assert_eq!(super::crc32(b"123456789"), 0xcbf4_3926);
    }
}
