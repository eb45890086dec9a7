package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Check} method.
 *
 * @param owner the record that declares it, which for a derived record is its origin
 * @param parameters the components that it takes; none for an instance method
 * @param context the class of each {@code @Context} parameter, by its position among all parameters
 * @param at the component at which a failure is reported, or empty for the record
 * @param message empty for the built-in one
 * @param returnsIssues whether it returns a list of issues in place of a boolean
 * @param wrapped the parameters whose components a partial record has wrapped in a patch
 * @param provider what is called in place of the method, or null
 */
public record CheckModel(
    Location location,
    ClassName owner,
    String method,
    List<String> parameters,
    List<TypeName> parameterTypes,
    SortedMap<Integer, ClassName> context,
    String at,
    String code,
    String message,
    boolean returnsIssues,
    List<String> wrapped,
    @Nullable ProviderCheck provider) {}
