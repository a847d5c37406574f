package gearfit.release;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public signatures of some types, and of all types of ours that these signatures lead to. */
final class ApiSurface {
    private final Set<Class<?>> types = new HashSet<>();
    private final Set<String> signatures = new TreeSet<>();

    ApiSurface(Collection<Class<?>> roots) {
        roots.forEach(this::visit);
    }

    /** By their full names. A nested type belongs to the one around it. */
    Set<String> types() {
        return types.stream().map(type -> type.getNestHost().getName()).collect(Collectors.toCollection(TreeSet::new));
    }

    Set<String> signatures() {
        return signatures;
    }

    private void visit(Type type) {
        if (type instanceof ParameterizedType generic) {
            visit(generic.getRawType());
            Stream.of(generic.getActualTypeArguments()).forEach(this::visit);
        } else if (type instanceof WildcardType wildcard) {
            Stream.concat(Stream.of(wildcard.getUpperBounds()), Stream.of(wildcard.getLowerBounds()))
                    .forEach(this::visit);
        } else if (type instanceof GenericArrayType array) {
            visit(array.getGenericComponentType());
        } else if (type instanceof Class<?> plain && plain.isArray()) {
            visit(plain.getComponentType());
        } else if (type instanceof Class<?> plain && isOurs(plain) && types.add(plain)) {
            describe(plain);
        }
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("gearfit.") && Modifier.isPublic(type.getModifiers());
    }

    private void describe(Class<?> type) {
        String name = type.getName();
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(parent -> {
                    signatures.add(name + " is " + parent.getTypeName());
                    visit(parent);
                });
        for (Field field : type.getFields()) {
            signatures.add(name + " " + scope(field.getModifiers()) + field.getName() + ": "
                    + field.getGenericType().getTypeName());
            visit(field.getGenericType());
        }
        Stream.of(type.getConstructors()).forEach(each -> signatures.add(name + " new" + parameters(each)));
        for (Method method : type.getMethods()) {
            if (isOurs(method.getDeclaringClass()) && !method.isSynthetic()) {
                signatures.add(name + " " + scope(method.getModifiers()) + method.getName() + parameters(method) + ": "
                        + method.getGenericReturnType().getTypeName());
                visit(method.getGenericReturnType());
            }
        }
    }

    private String parameters(Executable member) {
        Stream.of(member.getGenericParameterTypes()).forEach(this::visit);
        return Stream.of(member.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", member.isVarArgs() ? "...)" : ")"));
    }

    private static String scope(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }
}
