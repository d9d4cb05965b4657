//! The page in headless Chromium, driven over WebDriver.

use std::process::Command;

use reqwest::Method;
use serde_json::{Value, json};

use crate::stand_in::wait_until;
use crate::web::Server;

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn a_student_solves_the_papers_example_with_a_wrong_line_and_a_hint() {
    let (server, browser) = (Server::web(), Browser::open());
    browser.visit(&server.url);
    browser.click("//a[contains(., 'sum ([3,7] ++ [5])')]");
    assert!(browser.text("//h1").contains("outermost first. About 9 steps."));

    browser.enter("line", "foldl (+) 1 ([3,7] ++ [5])");
    assert!(browser.text(REPLY).starts_with('❌'));
    browser.click("//a[. = 'Hint']");
    assert_eq!(browser.text("//*[@id = 'reply']//mark"), "sum");
    browser.enter("line", "foldl (+) 0 ([3,7] ++ [5])");
    assert!(browser.text(REPLY).ends_with("8 steps left"));

    browser.call("/back", json!({}));
    assert!(browser.text(REPLY).contains("Hint 1 of 3"));
    browser.call("/forward", json!({}));
    browser.press("//summary[contains(., 'click')]");
    browser.click("//p[@class = 'redexes']//a[@aria-label = '[3,7] ++ [5]']");
    assert!(browser.text(REPLY).ends_with("7 steps left"));

    for line in [
        "foldl (+) (0 + 3) ([7] ++ [5])",
        "foldl (+) (0 + 3) (7 : ([] ++ [5]))",
        "foldl (+) ((0 + 3) + 7) ([] ++ [5])",
        "foldl (+) ((0 + 3) + 7) [5]",
        "foldl (+) (((0 + 3) + 7) + 5) []",
        "((0 + 3) + 7) + 5",
        "15",
    ] {
        browser.enter("line", line);
        assert!(browser.text(REPLY).starts_with('✅'), "{line}");
    }
    assert!(browser.text(REPLY).contains("Done!"));
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn a_string_that_holds_html_stays_text() {
    let (server, browser) = (Server::web(), Browser::open());
    let expression = "tail \"<b id=injected>x</b>\"";
    browser.visit(&server.url);
    browser.enter("expression", expression);
    assert_eq!(browser.text("//ol/li"), expression);
    assert_eq!(browser.call("/elements", json!({"using": "css selector", "value": "#injected"})), json!([]));
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn a_lecturer_presents_the_papers_example_by_keyboard() {
    let (server, browser) = (Server::web(), Browser::open());
    let [space, page_up, page_down, end, home, left, right] =
        [' ', '\u{e00e}', '\u{e00f}', '\u{e010}', '\u{e011}', '\u{e012}', '\u{e014}'];
    let current = |part: &str| browser.text(&format!("//p[contains(@class, 'current')]{part}"));
    browser.visit(&format!("{}/present", server.url));
    browser.enter("expression", "sum ([3,7] ++ [5])");
    assert_eq!(current("//mark"), "sum");

    browser.key(right);
    assert_eq!([current("//ins"), current("//mark")], ["foldl (+) 0", "[3,7] ++ [5]"]);
    browser.key(page_down);
    assert_eq!(current(""), "foldl (+) 0 (3 : ([7] ++ [5]))");
    browser.key(page_up);
    assert!(browser.read("/url").ends_with("step=1"));
    browser.key(left);
    (0..11).for_each(|_| browser.key(space));
    assert_eq!([current(""), browser.text("//output")], ["15", "Step 11 of 11"]);

    browser.key(home);
    browser.click("//a[@class = 'onward']");
    assert_eq!(browser.text("//output"), "Step 1 of 11");
    browser.key(end);
    assert!(browser.text("//*[@role = 'status']").contains("after 11 steps"));
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn on_a_phone_a_long_line_shows_whole_with_the_definitions_in_view() {
    let (server, browser) = (Server::web(), Browser::open());
    let phone = json!({"width": 360, "height": 480, "deviceScaleFactor": 1, "mobile": true});
    browser.call("/goog/cdp/execute", json!({"cmd": "Emulation.setDeviceMetricsOverride", "params": phone}));
    browser.visit(&format!("{}/?expression=foldr+(-)+0+[50,40,30,20]&stride=one&do=show&do=show&do=show", server.url));
    browser.click("//a[. = 'Start from the current line']");
    let script = "const line = document.querySelector('textarea');
        line.scrollIntoView({block: 'nearest'});
        const [field, pinned] = [line, document.querySelector('.pinned')].map((it) => it.getBoundingClientRect());
        return [line.value, line.scrollWidth <= line.clientWidth && line.scrollHeight <= line.clientHeight,
            pinned.top >= 0 && pinned.height > 0 && pinned.bottom <= field.top && field.bottom <= innerHeight];";
    let seen = browser.call("/execute/sync", json!({"script": script, "args": []}));
    assert_eq!(seen, json!(["50 - (40 - (30 - foldr (-) 0 [20]))", true, true]));
}

const REPLY: &str = "//*[@id = 'reply']";

struct Browser {
    driver: Server,
    session: String,
}

impl Browser {
    fn open() -> Browser {
        let mut command = Command::new("chromedriver");
        command.arg("--port=0");
        let driver =
            Server::start(command, |row| row.split_once("successfully on port ")?.1.trim_end_matches('.').parse().ok());
        // No name resolves, so the browser reaches nothing but loopback. Its sandbox does not start as root.
        let arguments = [
            "--headless",
            "--no-sandbox",
            "--disable-dev-shm-usage",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        ];
        let answer = driver
            .post("/session", json!({"capabilities": {"alwaysMatch": {"goog:chromeOptions": {"args": arguments}}}}));
        let session = answer.json()["value"]["sessionId"].as_str().map(|id| format!("/session/{id}"));
        Browser { session: session.unwrap_or_else(|| panic!("no session: {}", answer.body)), driver }
    }

    #[track_caller]
    fn call(&self, path: &str, body: Value) -> Value {
        let answer = self.driver.post(&format!("{}{path}", self.session), body);
        assert_eq!(answer.status, 200, "{path}: {}", answer.body);
        answer.json()["value"].take()
    }

    fn read(&self, path: &str) -> String {
        self.driver.get(&format!("{}{path}", self.session)).json()["value"].as_str().unwrap_or_default().to_owned()
    }

    fn visit(&self, url: &str) {
        self.call("/url", json!({ "url": url }));
    }

    #[track_caller]
    fn element(&self, xpath: &str) -> String {
        let found = self.call("/element", json!({"using": "xpath", "value": xpath}));
        let id = found.as_object().and_then(|fields| fields.values().next()?.as_str()).expect("an element's id");
        format!("/element/{id}")
    }

    #[track_caller]
    fn text(&self, xpath: &str) -> String {
        self.read(&format!("{}/text", self.element(xpath)))
    }

    fn press(&self, xpath: &str) {
        self.call(&format!("{}/click", self.element(xpath)), json!({}));
    }

    fn click(&self, xpath: &str) {
        self.leading_to_a_page(|| self.press(xpath));
    }

    /// Types into a field, and presses Enter.
    fn enter(&self, name: &str, text: &str) {
        let field = self.element(&format!("//*[@name = '{name}' and not(@type = 'hidden')]"));
        self.call(&format!("{field}/clear"), json!({}));
        self.leading_to_a_page(|| {
            drop(self.call(&format!("{field}/value"), json!({"text": format!("{text}\u{e007}")})))
        });
    }

    /// Presses a key that leads to another page.
    fn key(&self, key: char) {
        let strokes = ["keyDown", "keyUp"].map(|kind| json!({"type": kind, "value": key}));
        let actions = json!({"actions": [{"type": "key", "id": "keyboard", "actions": strokes}]});
        self.leading_to_a_page(|| drop(self.call("/actions", actions)));
    }

    fn leading_to_a_page(&self, action: impl FnOnce()) {
        let before = self.read("/url");
        action();
        wait_until("the next page is there", || ![before.as_str(), ""].contains(&self.read("/url").as_str()));
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        self.driver.request(Method::DELETE, &self.session, &[], String::new());
    }
}
