package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/**
 * The starter is compiled against Spring 7, so a call that Spring 6 lacks would fail only when a
 * request reaches it. This resolves every call into Spring and Jackson 2 beforehand.
 */
class LinkageTest {
  private final Set<String> missing = new TreeSet<>();
  private int resolved;

  @Test
  void everyMemberThatTheStarterUsesIsThere() throws IOException {
    for (String folder : List.of("springboot", "jackson/common")) {
      for (Resource file :
          new PathMatchingResourcePatternResolver()
              .getResources("classpath*:dev/assay/" + folder + "/*.class")) {
        if (!file.getFilename().matches(".*(Jackson3|Spring7).*")
            && !file.getURL().getPath().contains("test-classes")) {
          new ClassReader(file.getContentAsByteArray()).accept(calls(file.getFilename()), 0);
        }
      }
    }
    assertThat(missing).isEmpty();
    assertThat(resolved).isGreaterThan(500);
  }

  private ClassVisitor calls(String caller) {
    return new ClassVisitor(Opcodes.ASM9) {
      @Override
      public MethodVisitor visitMethod(
          int access, String method, String type, String signature, String[] thrown) {
        return new MethodVisitor(Opcodes.ASM9) {
          @Override
          public void visitMethodInsn(
              int opcode, String owner, String name, String descriptor, boolean isInterface) {
            resolve(caller, owner, name + descriptor);
          }

          @Override
          public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            resolve(caller, owner, name + descriptor);
          }

          @Override
          public void visitInvokeDynamicInsn(
              String name, String descriptor, Handle bootstrap, Object... arguments) {
            for (Object argument : arguments) {
              if (argument instanceof Handle target) {
                resolve(caller, target.getOwner(), target.getName() + target.getDesc());
              }
            }
          }
        };
      }
    };
  }

  private void resolve(String caller, String owner, String member) {
    if (owner.startsWith("org/springframework/")
        || owner.startsWith("com/fasterxml/")
        || owner.startsWith("io/swagger/")) {
      String name = owner.replace('/', '.');
      if (ClassUtils.isPresent(name, null)
          && members(ClassUtils.resolveClassName(name, null)).anyMatch(member::equals)) {
        resolved++;
      } else {
        missing.add(caller + ": " + name + "." + member);
      }
    }
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Stream.of(type.getDeclaredConstructors())
                .map(constructor -> "<init>" + Type.getConstructorDescriptor(constructor)),
            Stream.of(type.getDeclaredMethods())
                .map(method -> method.getName() + Type.getMethodDescriptor(method)),
            Stream.of(type.getDeclaredFields())
                .map(field -> field.getName() + Type.getDescriptor(field.getType())),
            // Newer compilers call Object's methods through the interface itself.
            Stream.concat(
                    Stream.ofNullable(type.isInterface() ? Object.class : type.getSuperclass()),
                    Stream.of(type.getInterfaces()))
                .flatMap(LinkageTest::members))
        .flatMap(all -> all);
  }
}
