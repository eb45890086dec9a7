package dev.assay.example.signup;

/** What others may see of a member. */
record Member(String username, boolean newsletter) {}
