/*
{% for line in notes %}
 *{{ " " ~ line if line else "" }}
{% endfor %}
 */
static const struct display_timing {{ name }}_timing = {
	.pixelclock = { {{ clock | join(", ") }} },
{% for letter, axis in [("h", h), ("v", v)] %}
	.{{ letter }}active = { {{ axis.active | join(", ") }} },
	.{{ letter }}front_porch = { {{ axis.front_porch | join(", ") }} },
	.{{ letter }}back_porch = { {{ axis.back_porch | join(", ") }} },
	.{{ letter }}sync_len = { {{ axis.sync | join(", ") }} },
{% endfor %}
{% if flags %}
	.flags = {{ flags | join(" | " if flags | length < 3 else " |\n\t\t ") }},
{% endif %}
};

static const struct panel_desc {{ name }} = {
	.timings = &{{ name }}_timing,
	.num_timings = 1,
{% if bits %}
	.bpc = {{ bits }},
{% endif %}
{% if size %}
	.size = {
		.width = {{ size[0] }},
		.height = {{ size[1] }},
	},
{% endif %}
{% for delay in ["prepare", "enable", "disable", "unprepare"] if delays[delay] %}
{% if loop.first %}
	.delay = {
{% endif %}
		.{{ delay }} = {{ delays[delay] }},
{% if loop.last %}
	},
{% endif %}
{% endfor %}
{% if bus_format %}
	.bus_format = {{ bus_format }},
{% endif %}
{% if bus_flags %}
	.bus_flags = {{ bus_flags | join(" |\n\t\t     ") }},
{% endif %}
	.connector_type = DRM_MODE_CONNECTOR_{{ connector }},
};
