#![allow(dead_code)]
mod published;
mod samples;
