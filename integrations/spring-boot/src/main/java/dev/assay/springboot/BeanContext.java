package dev.assay.springboot;

import dev.assay.Options;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Makes the application's beans the {@code @Context} of its {@link Options}. */
final class BeanContext implements BeanPostProcessor {
  private final ListableBeanFactory beans;

  BeanContext(ListableBeanFactory beans) {
    this.beans = beans;
  }

  /** A bean is looked up at each use, so that one of request scope is the current request's. */
  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return bean instanceof Options options
        ? options.withContextLookup(type -> beans.getBeanProvider(type).getIfAvailable())
        : bean;
  }
}
