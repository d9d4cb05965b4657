//! Tasks that are counted, and engine work that is shared out fairly.

use std::any::Any;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, Weak};

use serenity::futures::future::BoxFuture;
use tokio::sync::{Semaphore, watch};

use super::lock::lock;
use super::{Fault, Outcome};

/// The tasks that a clean stop waits for.
#[derive(Default)]
pub struct WorkInHand {
    count: watch::Sender<usize>,
}

/// Runs engine work off the async threads. A student has one job running at most, so a flood delays only its sender.
pub struct EnginePool {
    seats: Semaphore,
    students: Mutex<HashMap<u64, Weak<tokio::sync::Mutex<()>>>>,
}

impl WorkInHand {
    pub fn spawn(&self, task: impl Future<Output = ()> + Send + 'static) {
        self.spawn_boxed(Box::pin(task));
    }

    fn spawn_boxed(&self, task: BoxFuture<'static, ()>) {
        struct Counted(watch::Sender<usize>);
        impl Drop for Counted {
            fn drop(&mut self) {
                self.0.send_modify(|count| *count -= 1);
            }
        }
        self.count.send_modify(|count| *count += 1);
        let counted = Counted(self.count.clone());
        tokio::spawn(async move {
            task.await;
            drop(counted);
        });
    }

    pub fn count(&self) -> usize {
        *self.count.borrow()
    }

    pub async fn finished(&self) {
        // The sender is in `self`, so the channel cannot close.
        let _ = self.count.subscribe().wait_for(|count| *count == 0).await;
    }
}

impl EnginePool {
    pub fn new() -> EnginePool {
        // With more seats than cores, a quick job does not wait for a few slow ones.
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        EnginePool { seats: Semaphore::new((2 * cores).max(4)), students: Mutex::default() }
    }

    pub async fn run<T: Send + 'static>(&self, owner: u64, job: impl FnOnce() -> T + Send + 'static) -> Outcome<T> {
        self.run_boxed(owner, Box::new(|| Box::new(job()))).await.map(unboxed)
    }

    async fn run_boxed(&self, owner: u64, job: Box<dyn FnOnce() -> TaskResult + Send>) -> Outcome<TaskResult> {
        let queue = self.queue_of(owner);
        let _first_in_queue = queue.lock().await;
        let _seat = self.seats.acquire().await;
        tokio::task::spawn_blocking(job).await.map_err(|_| Fault::Panic)
    }

    fn queue_of(&self, owner: u64) -> Arc<tokio::sync::Mutex<()>> {
        let mut students = lock(&self.students);
        students.retain(|_, queue| queue.strong_count() > 0);
        let queue = students.get(&owner).and_then(Weak::upgrade).unwrap_or_default();
        students.insert(owner, Arc::downgrade(&queue));
        queue
    }
}

/// Runs a task so that a panic in it is only a fault.
pub async fn isolated<T: Send + 'static>(task: impl Future<Output = Outcome<T>> + Send + 'static) -> Outcome<T> {
    let task: BoxFuture<'static, TaskResult> = Box::pin(async { Box::new(task.await) as TaskResult });
    tokio::spawn(task).await.map_or(Err(Fault::Panic), unboxed)
}

/// The result of a task. tokio's machinery is compiled anew for each type of task, so all are given one type.
type TaskResult = Box<dyn Any + Send>;

fn unboxed<T: 'static>(result: TaskResult) -> T {
    *result.downcast().expect("a task gives what it was made to give")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_panic_is_a_fault_and_the_next_job_runs() {
        let pool = EnginePool::new();
        assert!(matches!(pool.run(1, || -> u8 { panic!("a bug") }).await, Err(Fault::Panic)));
        assert!(matches!(isolated::<u8>(async { panic!("a bug") }).await, Err(Fault::Panic)));
        assert!(matches!(pool.run(1, || 7).await, Ok(7)));
    }

    #[tokio::test]
    async fn one_students_endless_jobs_leave_seats_for_others() {
        let (pool, gate) = (Arc::new(EnginePool::new()), Arc::new(std::sync::Barrier::new(2)));
        let flood = pool.seats.available_permits() + 1;
        for _ in 0..flood {
            let (pool, gate) = (pool.clone(), gate.clone());
            tokio::spawn(async move { pool.run(1, move || gate.wait()).await.is_ok() });
        }
        tokio::task::yield_now().await;
        assert_eq!(pool.seats.available_permits(), flood - 2);
        assert!(matches!(pool.run(2, || 7).await, Ok(7)));
        tokio::task::spawn_blocking(move || (0..flood).for_each(|_| _ = gate.wait())).await.unwrap();
    }
}
