//! The real binary as a child process: its log, its metrics and its end.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

/// Far longer than anything takes, so that a busy machine fails no test.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Process {
    child: Child,
    /// The numbers of the shards that it takes.
    pub shards: Vec<u64>,
    /// Where it tells which time it has acted on.
    pub clock: PathBuf,
    log: PathBuf,
    metrics_address: Option<String>,
}

/// Polls until the condition holds, and fails the test if it never does.
#[track_caller]
pub fn wait_until(what: &str, mut condition: impl FnMut() -> bool) {
    let started = Instant::now();
    while !condition() {
        assert!(started.elapsed() < PATIENCE, "gave up waiting until {what}");
        // Most conditions ask the bot, so asking often would take the time that it needs for its work.
        std::thread::sleep(Duration::from_millis(3) + started.elapsed().min(Duration::from_millis(200)) / 4);
    }
}

impl Process {
    pub fn spawn(mut command: Command, log: &Path, clock: PathBuf, shards: Vec<u64>) -> Process {
        let file = std::fs::File::create(log).unwrap();
        let child = command.stdin(Stdio::null()).stdout(file.try_clone().unwrap()).stderr(file).spawn().unwrap();
        Process { child, shards, clock, log: log.to_owned(), metrics_address: None }
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(&self.log).unwrap()
    }

    #[track_caller]
    pub fn assert_running(&mut self) {
        assert_eq!(self.child.try_wait().unwrap(), None, "the bot has ended");
    }

    /// The status and body of a page on the metrics port.
    pub fn get(&mut self, path: &str) -> (u16, String) {
        wait_until("the bot serves its metrics", || {
            self.assert_running();
            self.metrics_address = self.metrics_address.take().or_else(|| {
                let log = self.log();
                let mut lines = log.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
                lines.find_map(|line| line["metrics_address"].as_str().map(str::to_owned))
            });
            self.metrics_address.is_some()
        });
        let mut stream = TcpStream::connect(self.metrics_address.as_deref().unwrap()).unwrap();
        stream.write_all(format!("GET {path} HTTP/1.0\r\n\r\n").as_bytes()).unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        let (head, body) = response.split_once("\r\n\r\n").unwrap();
        (head.split(' ').nth(1).unwrap().parse().unwrap(), body.to_owned())
    }

    /// A metric, named with its labels. One that has not been counted yet is 0.
    pub fn metric(&mut self, name: &str) -> u64 {
        let (_, page) = self.get("/metrics");
        page.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(' ')?.parse().ok()).unwrap_or(0)
    }

    pub fn send_sigterm(&self) {
        let kill = Command::new("sh").args(["-c", "kill -TERM $0", &self.id().to_string()]).status();
        assert!(kill.unwrap().success());
    }

    pub fn wait(&mut self) -> ExitStatus {
        wait_until("the bot ends", || self.child.try_wait().unwrap().is_some());
        self.child.wait().unwrap()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
