plugins {
    application
}

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation("dev.assay:assay-runtime:0.2.0")
    annotationProcessor("dev.assay:assay-processor:0.2.0")

    testImplementation("dev.assay:assay-testing:0.2.0")
    testImplementation("org.junit.jupiter:junit-jupiter:6.1.3")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher:6.1.3")
}

application {
    mainClass = "com.example.Server"
}

tasks.test {
    useJUnitPlatform()
}
