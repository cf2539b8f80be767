mod arithmetic;
mod perimeters;
mod properties;
mod published;
mod random;
mod samples;
mod verdicts;
