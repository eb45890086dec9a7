package com.example

import dev.assay.Input

fun main() {
    val valid = Parsers.parse(Signup::class.java, Input.form("username=ada&email=ada@example.com&age=36"))
    check(valid.orElseThrow().age() == 36)
    val invalid = SignupParser.INSTANCE.parse(Input.form("username=ada&age=16"))
    check(invalid.issues().summary().keys == setOf("age", "email"))
}
