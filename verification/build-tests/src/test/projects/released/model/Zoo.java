package model;

import dev.assay.annotations.*;
import java.util.*;

@Parseable
public record Zoo(Page<Pet> pets, Page<@Email String> keepers, List<Id> ids, Point gate) {}
