// docs:begin build
plugins {
    java
}

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation("dev.assay:assay-runtime:0.2.0")
    annotationProcessor("dev.assay:assay-processor:0.2.0")
    testAnnotationProcessor("dev.assay:assay-processor:0.2.0")
}
// docs:end build

tasks.withType<JavaCompile> {
    options.compilerArgs.addAll(listOf("-Xlint:all", "-Werror"))
}
