package dev.assay.endpoint;

import com.sun.management.ThreadMXBean;
import jakarta.validation.Valid;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.stream.LongStream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The service that is measured. It prints its port, and runs until its standard input ends. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class Service {
  static final String PORT = "port ";

  @PostMapping("/bytes")
  byte[] bytes(@RequestBody byte[] order) {
    return order;
  }

  @PostMapping("/jakarta")
  JakartaOrder jakarta(@Valid @RequestBody JakartaOrder order) {
    return order;
  }

  @PostMapping("/assay")
  Order assay(@RequestBody Order order) {
    return order;
  }

  /**
   * Returns the bytes that the living threads have allocated. Tomcat's pool is fixed, so none ends.
   */
  @PostMapping("/allocated")
  long allocated() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    return LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
        .filter(bytes -> bytes > 0)
        .sum();
  }

  /** Starts the service with Spring Boot's arguments. */
  public static void main(String[] arguments) throws IOException {
    try (ConfigurableApplicationContext context = SpringApplication.run(Service.class, arguments)) {
      System.out.println(PORT + context.getEnvironment().getProperty("local.server.port"));
      System.in.transferTo(System.out);
    }
  }
}
