//! Statements and rows in the project's own types, the same on both databases.

use std::io::ErrorKind;
use std::time::Duration;

use jiff::Timestamp;
use sqlx::any::{AnyArguments, AnyRow};
use sqlx::{Any, Executor, Row as _};

use super::{Result, StoreError};
use crate::course::ids::{
    ApplicationId, AttemptId, ChannelId, GuildId, InteractionId, MessageId, RoleId, SheetId, UserId,
};
use crate::course::{WorkLineKind, WorkStatus};
use crate::tutor::VerdictName;

/// A statement with `$1`, `$2`, ... for its values. Its text is a constant, so no value can become SQL.
pub fn sql(statement: &'static str) -> Query {
    Query(sqlx::query(statement))
}

/// Gives up on a server that has gone silent, which the operating system would notice only after many minutes.
pub async fn in_time<T>(work: impl Future<Output = sqlx::Result<T>>) -> Result<T> {
    const PATIENCE: Duration = Duration::from_secs(30);
    Ok(tokio::time::timeout(PATIENCE, work).await.map_err(|_| std::io::Error::from(ErrorKind::TimedOut))??)
}

#[must_use]
pub struct Query(sqlx::query::Query<'static, Any, AnyArguments>);

pub struct SqlRow(AnyRow);

/// A value that can be bound. `None` is the NULL of its type, which PostgreSQL needs to know.
pub trait SqlParameter: Sized {
    fn bind(value: Option<Self>, query: Query) -> Query;
}

/// A value that can be read from a column.
pub trait Column: Sized {
    /// `None` for a NULL that this type cannot stand for.
    fn read(row: &SqlRow, name: &str) -> Result<Option<Self>>;
}

impl Query {
    pub fn bind(self, value: impl SqlParameter) -> Query {
        SqlParameter::bind(Some(value), self)
    }

    /// Gives the number of rows changed.
    pub async fn run(self, executor: impl Executor<'_, Database = Any>) -> Result<u64> {
        Ok(in_time(self.0.execute(executor)).await?.rows_affected())
    }

    pub async fn all(self, executor: impl Executor<'_, Database = Any>) -> Result<Vec<SqlRow>> {
        Ok(in_time(self.0.fetch_all(executor)).await?.into_iter().map(SqlRow).collect())
    }

    pub async fn optional(self, executor: impl Executor<'_, Database = Any>) -> Result<Option<SqlRow>> {
        // Running to the end lets SQLite commit a statement with RETURNING before its row is used.
        Ok(self.all(executor).await?.into_iter().next())
    }

    pub async fn one(self, executor: impl Executor<'_, Database = Any>) -> Result<SqlRow> {
        self.optional(executor).await?.ok_or(StoreError::Database(sqlx::Error::RowNotFound))
    }
}

impl SqlRow {
    pub fn get<T: Column>(&self, name: &str) -> Result<T> {
        T::read(self, name)?.ok_or_else(|| StoreError::Corrupt(format!("column {name} is NULL")))
    }
}

impl<T: SqlParameter> SqlParameter for Option<T> {
    fn bind(value: Option<Self>, query: Query) -> Query {
        T::bind(value.flatten(), query)
    }
}

impl<T: Column> Column for Option<T> {
    fn read(row: &SqlRow, name: &str) -> Result<Option<Self>> {
        T::read(row, name).map(Some)
    }
}

impl SqlParameter for &str {
    fn bind(value: Option<Self>, query: Query) -> Query {
        // PostgreSQL refuses NUL in text, and one odd character must not make a line impossible to store.
        Query(query.0.bind(value.map(|text| text.replace('\0', "\u{fffd}"))))
    }
}

impl SqlParameter for &String {
    fn bind(value: Option<Self>, query: Query) -> Query {
        query.bind(value.map(String::as_str))
    }
}

impl Column for String {
    fn read(row: &SqlRow, name: &str) -> Result<Option<Self>> {
        Ok(row.0.try_get(name)?)
    }
}

/// Stores a type in a `BIGINT`, given the conversions to and from `i64`.
macro_rules! stored_as_integer {
    ($type:ty, $to:expr, $from:expr) => {
        impl SqlParameter for $type {
            fn bind(value: Option<Self>, query: Query) -> Query {
                Query(query.0.bind::<Option<i64>>(value.map($to)))
            }
        }

        impl Column for $type {
            fn read(row: &SqlRow, name: &str) -> Result<Option<Self>> {
                let out_of_range = || StoreError::Corrupt(format!("column {name} is out of range"));
                let number: Option<i64> = row.0.try_get(name)?;
                number.map($from).map(|value| value.ok_or_else(out_of_range)).transpose()
            }
        }
    };
}

macro_rules! stored_as_id {
    ($($id:ident),*) => {
        $(stored_as_integer!($id, |id: $id| id.0.cast_signed(), |number: i64| Some($id(number.cast_unsigned())));)*
    };
}

/// Stores enums in a `TEXT`, by the names that they have in JSON.
macro_rules! stored_by_name {
    ($($type:ty),*) => {$(
        impl SqlParameter for $type {
            fn bind(value: Option<Self>, query: Query) -> Query {
                query.bind(value.map(<$type>::name))
            }
        }

        impl Column for $type {
            fn read(row: &SqlRow, name: &str) -> Result<Option<Self>> {
                let text = String::read(row, name)?;
                Ok(text.map(|text| serde_json::from_value(text.into())).transpose()?)
            }
        }
    )*};
}

stored_by_name!(VerdictName, WorkLineKind, WorkStatus);
stored_as_integer!(i64, |number| number, Some);
stored_as_integer!(u64, u64::cast_signed, |number| Some(number.cast_unsigned()));
stored_as_id!(GuildId, ChannelId, UserId, RoleId, MessageId, InteractionId, ApplicationId, AttemptId, SheetId);
stored_as_integer!(u32, i64::from, |number| number.try_into().ok());
stored_as_integer!(u8, i64::from, |number| number.try_into().ok());
stored_as_integer!(usize, |number| number.try_into().unwrap_or(i64::MAX), |number| number.try_into().ok());
stored_as_integer!(bool, i64::from, |number| Some(number != 0));
stored_as_integer!(Timestamp, Timestamp::as_millisecond, |number| Timestamp::from_millisecond(number).ok());

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Store;

    #[tokio::test]
    async fn values_come_back_as_they_went_in() {
        let store = Store::for_tests().await;
        let time: Timestamp = "2026-03-29T01:30:00.123Z".parse().unwrap();
        let text = "'); DROP TABLE lines; -- λ $1";
        let row = sql("SELECT $1 AS id, $2 AS time, $3 AS flag, $4 AS words, $5 AS absent, $6 AS odd")
            .bind(u64::MAX)
            .bind(time)
            .bind(true)
            .bind(text)
            .bind(None::<u64>)
            .bind("a\0b")
            .one(store.reader())
            .await
            .unwrap();
        assert_eq!(row.get::<u64>("id").unwrap(), u64::MAX);
        assert_eq!(row.get::<Timestamp>("time").unwrap(), time);
        assert!(row.get::<bool>("flag").unwrap());
        assert_eq!(row.get::<String>("words").unwrap(), text);
        assert_eq!(row.get::<Option<u64>>("absent").unwrap(), None);
        assert_eq!(row.get::<String>("odd").unwrap(), "a\u{fffd}b");
        assert!(matches!(row.get::<u64>("absent"), Err(StoreError::Corrupt(_))));
        assert!(matches!(row.get::<u8>("time"), Err(StoreError::Corrupt(_))));
    }
}
