//! Files coming in and going out.

use gloo::{
    file::{Blob, ObjectUrl},
    timers::callback::Timeout,
    utils::document,
};
use wasm_bindgen::JsCast;
use web_sys::{DataTransfer, File, HtmlAnchorElement, HtmlInputElement};

/// Milliseconds for which a download's content is kept.
const DOWNLOAD_TIME: u32 = 60_000;

pub fn save(name: &str, mime_type: &str, content: &[u8]) {
    let url = ObjectUrl::from(Blob::new_with_options(content, Some(mime_type)));
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(&url);
        link.set_download(name);
        link.click();
    }
    Timeout::new(DOWNLOAD_TIME, || drop(url)).forget();
}

/// The first file of a file input, which is then emptied so that the same file can be picked again.
pub fn take_picked(input: &HtmlInputElement) -> Option<File> {
    let file = input.files()?.get(0);
    input.set_value("");
    file
}

/// The file and the text of a drop or a paste.
pub fn transferred(data: &DataTransfer) -> (Option<File>, Option<String>) {
    (data.files().and_then(|files| files.get(0)), data.get_data("text/plain").ok().filter(|text| !text.is_empty()))
}
