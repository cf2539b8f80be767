mod published;
mod samples;
